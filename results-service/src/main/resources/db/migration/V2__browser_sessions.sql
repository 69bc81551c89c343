-- A signed-in browser's tokens. Its cookie holds only the id, of which this is the hash.
create table browser_session (
    id_hash          text primary key,
    tokens           text        not null,
    refreshing_until timestamptz,
    expires_at       timestamptz not null
);
