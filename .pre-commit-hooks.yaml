# require_serial passes all staged files to one process. A finding in a shared view is then reported once,
# and two processes never fix the same file.
- id: flint
  name: flint
  description: Find unbounded state and operators that run with parallelism 1 in Flink SQL
  entry: flint check
  language: node
  files: (?i)\.sql$
  require_serial: true

- id: flint-fix
  name: flint-fix
  description: Apply safe fixes to Flink SQL, and also insert TTLs if stateTtl is set in flint.yaml
  entry: flint check --fix
  language: node
  files: (?i)\.sql$
  require_serial: true
