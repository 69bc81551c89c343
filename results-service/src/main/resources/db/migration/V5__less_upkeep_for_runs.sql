-- No query is planned by these values, and gathering statistics on them is slow.
alter table run alter totals set statistics 0;
alter table run_cycles alter solved set statistics 0, alter cycles set statistics 0;

-- A vacuum after inserts alone would only write every page of cycles a second time. Deleting a study still brings one.
alter table run_cycles set (toast.autovacuum_vacuum_insert_threshold = -1);
