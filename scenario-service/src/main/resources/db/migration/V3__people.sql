-- A token is random and long, so its SHA-256 is as hard to undo as the token is to guess. Revoking deletes the row.
create table token (
    id         uuid primary key,
    hash       text        not null unique,
    name       text        not null,
    role       text        not null check (role in ('VIEWER', 'ANALYST', 'ADMIN')),
    created_at timestamptz not null,
    created_by text        not null
);

-- Who changed what. An entry outlives its study.
create table audit (
    id      bigint generated always as identity primary key,
    at      timestamptz not null,
    who     text        not null,
    action  text        not null,
    study   uuid,
    subject text
);
