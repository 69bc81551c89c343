-- A study of release 0.1 has no owner.
alter table study
    add column owner         text,
    add column heard_at      timestamptz,
    add column paused_millis bigint not null default 0,
    add column delay_reason  text,
    add column delayed_at    timestamptz;

update study set heard_at = newer_mark_at;
alter table study alter column heard_at set not null;

-- Two people may choose the same key.
alter table study drop constraint study_idempotency_key_key;
create unique index study_by_idempotency_key on study (idempotency_key, owner);

-- Each study's requests are read under its own row's lock. A cancelled study keeps its requests, to resume from.
create index request_by_study on request (study_id);
