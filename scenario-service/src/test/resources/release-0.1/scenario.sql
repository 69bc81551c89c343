-- Rows in the schema of release 0.1: a study of three runs, of which one is done, one in flight and one not asked for.
-- Never edit this file.
insert into scenario.bundle values ('00000000-0000-0000-0000-00000000000a', 'model.yaml', 'cycle: 1 year
duration: 5 years
states: {well: {}, dead: {absorbing: true}}
parameters: {risk: 0.1}
start: {well: 1000}
steps: {year: [{from: well, to: dead, probability: risk}]}
measures: {qalys: {kind: health, per_year: {well: 1}}}
'), ('00000000-0000-0000-0000-00000000000b', 'study.yaml', 'name: Sample
model: sample
scenarios: scenarios.csv
');
insert into scenario.bundle_table values ('00000000-0000-0000-0000-00000000000b', 'scenarios.csv', 'scenario,risk
low,0.1
middle,0.2
high,0.3
');
insert into scenario.model values ('81cc695e2af98d403ed6c2d008dc156f1f0fb759fcb098650cdafcef8d415296', 'Sample', '', '', '00000000-0000-0000-0000-00000000000a');
insert into scenario.model_name values ('sample', '81cc695e2af98d403ed6c2d008dc156f1f0fb759fcb098650cdafcef8d415296');
insert into scenario.study values (
    '00000000-0000-0000-0000-000000000001', default, 'Sample', 'ce085313882ea2be50e209a143c89a682e9e1a9d452ecc556292beccbe21a628',
    'sample', '81cc695e2af98d403ed6c2d008dc156f1f0fb759fcb098650cdafcef8d415296', '00000000-0000-0000-0000-00000000000b',
    'key', 'ce085313882ea2be50e209a143c89a682e9e1a9d452ecc556292beccbe21a628', 'RUNNING', 3, 2, 1, 0, null, 0,
    '2026-01-01T00:00:00Z', '2026-01-01T00:00:00Z', '2026-01-01T00:00:00Z', null, 3, 4096, 1000,
    '2026-01-01T00:00:00Z', 0, '2026-01-01T00:00:00Z', 0);
insert into scenario.request values (
    '00000000-0000-0000-0000-00000000000c', '00000000-0000-0000-0000-000000000001', 0, 2, '\x01', 0, -1, 1, '2026-01-01T00:00:00Z');
