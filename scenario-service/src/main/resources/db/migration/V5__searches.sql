-- A study of release 0.1 counts as having no searches: its runs are all ready, and a worker solves for each by itself.
alter table study
    add column ready_runs            bigint,
    add column searches              bigint           not null default 0,
    add column searches_begun        bigint           not null default 0,
    add column searches_done         bigint           not null default 0,
    add column search_progress       double precision not null default 0,
    add column trials                bigint           not null default 0,
    add column next_trial            bigint           not null default 0,
    add column trials_done           bigint           not null default 0,
    add column nanoseconds_per_trial bigint           not null default 0;

update study set ready_runs = runs;
alter table study alter column ready_runs set not null;

-- In a request for trials, first_run and runs number trials.
alter table request add column for_trials boolean not null default false;

-- A search that has begun, with its latest round. It has ended once it has an answer or a failure, and no trials.
create table search (
    id           uuid primary key,
    study_id     uuid    not null references study on delete cascade,
    number       bigint  not null,
    first_run    bigint  not null,
    runs         integer not null,
    round        bytea,
    first_trial  bigint  not null,
    trials       integer not null,
    results      bytea   not null,
    answer       bytea,
    failure      text,
    failed_trial bigint  not null,
    unique (study_id, number)
);

create index search_by_run on search (study_id, first_run);
create index search_under_way on search (study_id) where trials > 0;
