-- Every model that a name has meant. model_name still holds the newest.
create table model_version (
    id           bigint generated always as identity primary key,
    name         text    not null,
    number       integer not null,
    model_digest text    not null references model,
    saved_at     timestamptz,
    saved_by     text,
    unique (name, number)
);

create index model_version_by_digest on model_version (model_digest);

-- Earlier uploads left no record but the studies that ran on them. When they were saved, and by whom, is not known.
insert into model_version (name, number, model_digest)
select name, row_number() over (partition by name order by last_used nulls last), model_digest
from (
    select n.name, s.model_digest, max(s.number) as last_used
    from model_name n join study s on s.model_name = n.name and s.model_digest <> n.model_digest
    group by n.name, s.model_digest
    union all
    select name, model_digest, null from model_name
) as known;
