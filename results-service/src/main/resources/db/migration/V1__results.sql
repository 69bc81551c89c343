-- The tables are the service's own. The views at the end are public: see docs/sql.md.

-- The row that writers lock. It outlives a deleted study, so that late cycles are known for what they are.
create table study (
    key     integer generated always as identity primary key,
    id      uuid    not null unique,
    done    bigint  not null default 0,
    deleted boolean not null default false
);

-- Models and studies are copied here, so that results can be read while the scenario service is away. In both tables
-- the YAML file comes first, then the tables that it names.
create table model (
    digest     text primary key,
    title      text    not null,
    file_names text[]  not null,
    files      bytea[] not null
);

create table study_definition (
    study      integer primary key references study,
    name       text    not null,
    digest     text    not null,
    model      text    not null references model,
    scenarios  text[]  not null,
    baseline   text    not null,
    runs       bigint  not null,
    draws      integer not null,
    seed       bigint,
    file_names text[]  not null,
    files      bytea[] not null
);

-- What each element of a study's run.totals stands for.
create table total_position (
    study     integer          not null references study_definition on delete cascade,
    position  integer          not null,
    horizon   double precision not null,
    payer     text             not null,
    breakdown jsonb            not null,
    measure   text             not null,
    unit      text             not null,
    primary key (study, position)
);

-- The three tables of runs have no foreign keys, whose checks would cost a query for every row copied in.
create table run (
    run          bigint  not null,
    baseline_run bigint  not null,
    study        integer not null,
    point        integer not null,
    scenario     integer not null,   -- counts from 0
    draw         integer not null,
    main         boolean not null,   -- false for the runs of a tornado, threshold or calibration
    grid         jsonb   not null,
    totals       double precision[], -- at the study's own report; null while it awaits its baseline's cycles
    primary key (study, run)
) with (toast_tuple_target = 8160);
create index run_awaiting_baseline on run (study, baseline_run) where totals is null;

-- Values are undiscounted little-endian doubles, [cycle][column], in the study's trace layout.
create table run_cycles (
    run    bigint  not null,
    study  integer not null,
    solved bytea   not null,
    cycles bytea   not null,
    primary key (study, run)
) with (toast_tuple_target = 8160);

-- The slices of a slow or very large run, until they cover it. Those of a repeated run may overlap.
create table run_slice (
    run         bigint  not null,
    study       integer not null,
    first_cycle integer not null,
    end_cycle   integer not null,    -- exclusive
    solved      bytea   not null,
    cycles      bytea   not null,
    primary key (study, run, first_cycle, end_cycle)
);

-- Doubles hardly compress, and trying would take most of the time of a write.
alter table run alter totals set storage external;
alter table run_cycles alter cycles set storage external;
alter table run_slice alter cycles set storage external;

create view studies as
select s.id as study_id, d.name, d.digest as study_digest, m.title as model_title, m.digest as model_digest,
       d.scenarios, d.baseline, d.draws, d.seed, d.runs, s.done
from study s
join study_definition d on d.study = s.key
join model m on m.digest = d.model;

create view run_totals as
select s.id as study_id, r.run, d.scenarios[r.scenario + 1] as scenario, r.point, r.grid,
       case when d.draws > 0 then r.draw end as draw,
       p.horizon, p.payer, p.breakdown, p.measure, p.unit,
       nullif(r.totals[p.position], 'NaN') as value,
       nullif(r.totals[p.position] - b.totals[p.position], 'NaN') as delta
from study s
join study_definition d on d.study = s.key
join run r on r.study = s.key and r.main and r.totals is not null
join run b on b.study = r.study and b.run = r.baseline_run
join total_position p on p.study = s.key;

create view totals as
select study_id, scenario, point, grid, horizon, payer, breakdown, measure, unit,
       avg(value) as value,
       avg(delta) as delta,
       percentile_cont(0.025) within group (order by value) filter (where draw is not null) as value_low,
       percentile_cont(0.975) within group (order by value) filter (where draw is not null) as value_high,
       percentile_cont(0.025) within group (order by delta) filter (where draw is not null) as delta_low,
       percentile_cont(0.975) within group (order by delta) filter (where draw is not null) as delta_high,
       count(draw) as draws
from run_totals
group by study_id, scenario, point, grid, horizon, payer, breakdown, measure, unit;
