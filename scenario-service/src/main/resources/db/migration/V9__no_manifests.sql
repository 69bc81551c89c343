-- A manifest describes stored numbers, so the results service keeps it, beside them.
drop table manifest;
