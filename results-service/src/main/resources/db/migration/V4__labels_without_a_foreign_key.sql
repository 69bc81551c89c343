-- A study by county has a million labels, and checking each took longer than storing its runs. They now go with those.
alter table total_position drop constraint total_position_study_fkey;
