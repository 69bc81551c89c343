-- A YAML file and its tables, as uploaded.
create table bundle (
    id        uuid primary key,
    main_file text  not null,
    main      bytea not null
);

create table bundle_table (
    bundle_id uuid  not null references bundle on delete cascade,
    name      text  not null,
    content   bytea not null,
    primary key (bundle_id, name)
);

-- Every model that was uploaded or that a study uses. A study outlives changes to the bundled models.
create table model (
    digest      text primary key,
    title       text not null,
    description text not null,
    source      text not null,
    bundle_id   uuid not null references bundle
);

create table model_name (
    name         text primary key,
    model_digest text not null references model
);

create table study (
    id                  uuid primary key,
    number              bigint generated always as identity unique,
    name                text        not null,
    digest              text        not null,
    model_name          text        not null,
    model_digest        text        not null references model,
    bundle_id           uuid        not null references bundle,
    idempotency_key     text unique,
    fingerprint         text        not null,
    state               text        not null check (state in ('QUEUED', 'RUNNING', 'DONE', 'FAILED', 'CANCELLED')),
    runs                bigint      not null,
    next_run            bigint      not null,
    done                bigint      not null,
    failed              bigint      not null,
    reason              text,
    reason_run          bigint      not null,
    submitted_at        timestamptz not null,
    served_at           timestamptz,
    started_at          timestamptz,
    finished_at         timestamptz,
    grain               integer     not null,
    most_runs           integer     not null,
    nanoseconds_per_run bigint      not null,
    older_mark_at       timestamptz not null,
    older_mark_runs     bigint      not null,
    newer_mark_at       timestamptz not null,
    newer_mark_runs     bigint      not null,
    check (done + failed <= next_run and next_run <= runs)
);

create index study_by_state on study (state);

-- The dispatch window: runs that were asked for and have not all reported back.
create table request (
    id              uuid primary key,
    study_id        uuid        not null references study on delete cascade,
    first_run       bigint      not null,
    runs            integer     not null,
    settled         bytea       not null,
    kafka_partition integer     not null,
    kafka_offset    bigint      not null,
    attempts        integer     not null,
    due_at          timestamptz not null
);

-- Deleted studies whose results may still exist.
create table deletion (
    study_id uuid primary key,
    due_at   timestamptz not null
);
