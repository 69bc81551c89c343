-- What a study's stored numbers stand for, as JSON. ReleasedManifests, which is version 8.1, fills it for release 0.1.
create table manifest (
    study_id uuid primary key references study on delete cascade,
    content  text not null
);
