-- What each of a study's stored numbers stands for, as JSON. It is text, since jsonb cannot hold every name. The
-- service fills it in for the studies of release 0.1 as it starts.
alter table study_definition add manifest text;

-- The last round of a finished search, copied so that it can be read while the scenario service is away.
create table last_round (
    study  integer not null references study_definition on delete cascade,
    search bigint  not null,
    round  bytea   not null,
    primary key (study, search)
);
