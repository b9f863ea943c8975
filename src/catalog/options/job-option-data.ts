// Generated from Flink's classes by `npm run generate:options`. job-options.ts explains the notation.
export const JOB_OPTION_DATA: string = `
__table.exec.sort.non-temporal.enabled__ 1.15@boolean
__table.query-start.current-database__ 1.16@string
__table.query-start.epoch-time__ 1.13@long
__table.query-start.local-time__ 1.13@long
akka.ask.callstack 1.13@boolean 1.18@>pekko.ask.callstack
akka.ask.timeout 1.13@string 1.14@duration 1.18@>pekko.ask.timeout
akka.client-socket-worker-pool.pool-size-factor 1.13@double 1.18@>pekko.client-socket-worker-pool.pool-size-factor
akka.client-socket-worker-pool.pool-size-max 1.13@integer 1.18@>pekko.client-socket-worker-pool.pool-size-max
akka.client-socket-worker-pool.pool-size-min 1.13@integer 1.18@>pekko.client-socket-worker-pool.pool-size-min
akka.client.timeout 1.13@-string 2.0@
akka.fork-join-executor.parallelism-factor 1.13@double 1.18@>pekko.fork-join-executor.parallelism-factor
akka.fork-join-executor.parallelism-max 1.13@integer 1.18@>pekko.fork-join-executor.parallelism-max
akka.fork-join-executor.parallelism-min 1.13@integer 1.18@>pekko.fork-join-executor.parallelism-min
akka.framesize 1.13@string 1.18@>pekko.framesize
akka.jvm-exit-on-fatal-error 1.13@boolean 1.18@>pekko.jvm-exit-on-fatal-error
akka.log.lifecycle.events 1.13@boolean 1.18@>pekko.log.lifecycle.events
akka.lookup.timeout 1.13@string 1.14@duration 1.18@>pekko.lookup.timeout
akka.retry-gate-closed-for 1.13@long 1.18@>pekko.retry-gate-closed-for
akka.rpc.force-invocation-serialization 1.16@boolean 1.18@>pekko.rpc.force-invocation-serialization
akka.server-socket-worker-pool.pool-size-factor 1.13@double 1.18@>pekko.server-socket-worker-pool.pool-size-factor
akka.server-socket-worker-pool.pool-size-max 1.13@integer 1.18@>pekko.server-socket-worker-pool.pool-size-max
akka.server-socket-worker-pool.pool-size-min 1.13@integer 1.18@>pekko.server-socket-worker-pool.pool-size-min
akka.ssl.enabled 1.13@boolean 1.18@>pekko.ssl.enabled
akka.startup-timeout 1.13@string 1.18@>pekko.startup-timeout
akka.tcp.timeout 1.13@string 1.18@>pekko.tcp.timeout
akka.throughput 1.13@integer 1.18@>pekko.throughput
akka.watch.heartbeat.interval 1.13@-string 2.0@
akka.watch.heartbeat.pause 1.13@-string 2.0@
akka.watch.threshold 1.13@-integer 2.0@
application-result-store.delete-on-commit 2.3@boolean
application-result-store.storage-path 2.3@string
blob.client.connect.timeout 1.13@integer
blob.client.socket.timeout 1.13@integer
blob.fetch.backlog 1.13@integer
blob.fetch.num-concurrent 1.13@integer
blob.fetch.retries 1.13@integer
blob.offload.minsize 1.13@integer
blob.server.port 1.13@string
blob.service.cleanup.interval 1.13@long
blob.service.ssl.enabled 1.13@boolean
blob.storage.directory 1.13@string
classloader.check-leaked-classloader 1.13@boolean
classloader.fail-on-metaspace-oom-error 1.13@boolean
classloader.parent-first-patterns 1.13@>classloader.parent-first-patterns.default
classloader.parent-first-patterns.additional 1.13@string
classloader.parent-first-patterns.default 1.13@string
classloader.resolve-order 1.13@string
cleanup-strategy.exponential-delay.attempts 1.15@integer
cleanup-strategy.exponential-delay.initial-backoff 1.15@duration
cleanup-strategy.exponential-delay.max-backoff 1.15@duration
cleanup-strategy.fixed-delay.attempts 1.15@integer
cleanup-strategy.fixed-delay.delay 1.15@duration
cleanup-strategy.type 1.17@string
cluster.declarative-resource-management.enabled 1.13@boolean 1.14@
cluster.evenly-spread-out-slots 1.13@boolean 1.19@-boolean 2.0@
cluster.fine-grained-resource-management.enabled 1.13@boolean 1.18@-boolean 1.19@
cluster.id 2.3@string
cluster.intercept-user-system-exit 1.13@enum:DISABLED|LOG|THROW
cluster.io-pool.size 1.13@integer
cluster.processes.halt-on-fatal-error 1.13@boolean
cluster.registration.error-delay 1.13@long 1.20@duration
cluster.registration.initial-timeout 1.13@long 1.20@duration
cluster.registration.max-timeout 1.13@long 1.20@duration
cluster.registration.refused-registration-delay 1.13@long 1.20@duration
cluster.services.shutdown-timeout 1.13@long 1.20@duration
cluster.thread-dump.stacktrace-max-depth 1.15@integer
cluster.uncaught-exception-handling 1.14@enum:LOG|FAIL
collect-sink.batch-size.max 1.14@memorysize
collect-sink.socket-timeout 1.14@duration
compaction.file-size 1.13@memorysize 1.15@
compiler.delimited-informat.max-line-samples 1.13@integer
compiler.delimited-informat.max-sample-len 1.13@integer
compiler.delimited-informat.min-line-samples 1.13@integer
completed-application-store.cache-size 2.3@long
completed-application-store.expiration-time 2.3@duration
completed-application-store.max-capacity 2.3@integer
completed-application-store.type 2.3@enum:File|Memory
env.hadoop.conf.dir 1.13@string
env.hbase.conf.dir 1.13@string
env.java.default-opts.all 1.19@string
env.java.default-opts.jobmanager 1.19@string
env.java.default-opts.taskmanager 1.19@string
env.java.home 2.0@string
env.java.opts 1.13@string 1.17@>env.java.opts.all
env.java.opts.all 1.17@string
env.java.opts.client 1.13@string
env.java.opts.historyserver 1.13@string
env.java.opts.jobmanager 1.13@string
env.java.opts.sql-gateway 1.19@string
env.java.opts.taskmanager 1.13@string
env.log.dir 1.13@string
env.log.level 1.19@string
env.log.max 1.13@integer
env.pid.dir 1.13@string
env.ssh.opts 1.13@string
env.stdout-err.redirect-to-file 1.18@boolean
env.yarn.conf.dir 1.13@string
events.reporters 2.1@string
execution.allow-client-job-configurations 1.15@boolean 1.16@>execution.program-config.enabled
execution.async-state.active-buffer-size 2.0@integer
execution.async-state.active-buffer-timeout 2.0@long
execution.async-state.buffer-size 1.20@integer 2.0@
execution.async-state.buffer-timeout 1.20@long 2.0@
execution.async-state.in-flight-records-limit 1.20@integer 2.0@
execution.async-state.total-buffer-size 2.0@integer
execution.attached 1.13@boolean
execution.batch-shuffle-mode 1.14@enum:ALL_EXCHANGES_PIPELINED|ALL_EXCHANGES_BLOCKING 1.16@enum:ALL_EXCHANGES_PIPELINED|ALL_EXCHANGES_BLOCKING|ALL_EXCHANGES_HYBRID_FULL|ALL_EXCHANGES_HYBRID_SELECTIVE
execution.batch-state-backend.enabled 1.13@boolean
execution.batch.adaptive.auto-parallelism.avg-data-volume-per-task 1.17@memorysize
execution.batch.adaptive.auto-parallelism.default-source-parallelism 1.17@integer
execution.batch.adaptive.auto-parallelism.enabled 1.17@boolean
execution.batch.adaptive.auto-parallelism.max-parallelism 1.17@integer
execution.batch.adaptive.auto-parallelism.min-parallelism 1.17@integer
execution.batch.adaptive.stream-graph-optimization.strategies 2.0@string
execution.batch.job-recovery.enabled 1.20@boolean
execution.batch.job-recovery.previous-worker.recovery.timeout 1.20@duration
execution.batch.job-recovery.snapshot.min-pause 1.20@duration
execution.batch.speculative.block-slow-node-duration 1.17@duration
execution.batch.speculative.enabled 1.17@boolean
execution.batch.speculative.max-concurrent-executions 1.17@integer
execution.buffer-timeout 1.13@duration 1.16@>execution.buffer-timeout.interval
execution.buffer-timeout.enabled 1.16@boolean
execution.buffer-timeout.interval 1.16@duration
execution.checkpointing.aligned-checkpoint-timeout ! 1.14@duration
execution.checkpointing.alignment-timeout ! 1.13@duration 1.14@>execution.checkpointing.aligned-checkpoint-timeout
execution.checkpointing.approximate-local-recovery 1.17@boolean 1.20@>execution.state-recovery.approximate-local-recovery
execution.checkpointing.checkpoints-after-tasks-finish 1.20@boolean
execution.checkpointing.checkpoints-after-tasks-finish.enabled 1.14@boolean 1.20@>execution.checkpointing.checkpoints-after-tasks-finish
execution.checkpointing.cleaner.parallel-mode 1.20@boolean
execution.checkpointing.create-subdir 1.20@boolean
execution.checkpointing.data-inline-threshold 1.20@memorysize
execution.checkpointing.dir 1.20@string
execution.checkpointing.during-recovery.enabled 2.3@boolean
execution.checkpointing.externalized-checkpoint-retention ! 1.13@enum:DELETE_ON_CANCELLATION|RETAIN_ON_CANCELLATION|NO_EXTERNALIZED_CHECKPOINTS
execution.checkpointing.file-merging.across-checkpoint-boundary 1.20@boolean
execution.checkpointing.file-merging.enabled 1.20@boolean
execution.checkpointing.file-merging.max-file-size 1.20@memorysize
execution.checkpointing.file-merging.max-space-amplification 1.20@float
execution.checkpointing.file-merging.max-subtasks-per-file 1.20@integer
execution.checkpointing.file-merging.pool-blocking 1.20@boolean
execution.checkpointing.force 1.17@-boolean 2.0@
execution.checkpointing.incremental 1.20@boolean
execution.checkpointing.interval ! 1.13@duration
execution.checkpointing.interval-during-backlog ! 1.19@duration
execution.checkpointing.local-backup.dirs 1.20@string
execution.checkpointing.local-backup.enabled 1.20@boolean
execution.checkpointing.max-concurrent-checkpoints ! 1.13@integer
execution.checkpointing.min-pause ! 1.13@duration
execution.checkpointing.mode ! 1.13@enum:EXACTLY_ONCE|AT_LEAST_ONCE
execution.checkpointing.num-retained 1.20@integer
execution.checkpointing.prefer-checkpoint-for-recovery 1.13@boolean 1.14@
execution.checkpointing.recover-without-channel-state.checkpoint-id ! 1.14@long 1.20@>execution.state-recovery.without-channel-state.checkpoint-id
execution.checkpointing.savepoint-dir 1.20@string
execution.checkpointing.snapshot-compression ! 1.13@boolean
execution.checkpointing.storage 1.20@string
execution.checkpointing.timeout ! 1.13@duration
execution.checkpointing.tolerable-failed-checkpoints ! 1.13@integer
execution.checkpointing.unaligned 1.13@boolean 1.17@>execution.checkpointing.unaligned.enabled
execution.checkpointing.unaligned.enabled ! 1.17@boolean
execution.checkpointing.unaligned.forced ! 1.13@boolean
execution.checkpointing.unaligned.interruptible-timers.enabled ! 1.20@boolean
execution.checkpointing.unaligned.max-subtasks-per-channel-state-file ! 1.17@integer
execution.checkpointing.unaligned.recover-output-on-downstream.enabled 2.3@boolean
execution.checkpointing.write-buffer-size 1.20@integer
execution.job-listeners 1.13@string
execution.job-status-changed-listeners 2.0@string
execution.max-parallelism 1.13@~pipeline.max-parallelism 1.14@
execution.max-table-result-rows 1.13@~sql-client.execution.max-table-result.rows 1.14@
execution.min-idle-state-retention 1.13@~table.exec.state.ttl 1.14@
execution.parallelism 1.13@~parallelism.default 1.14@
execution.periodic-watermarks-interval 1.13@~pipeline.auto-watermark-interval 1.14@
execution.planner 1.13@~table.planner 1.14@
execution.program-config.enabled 1.16@boolean
execution.program-config.wildcards 1.16@string
execution.restart-strategy.attempts 1.13@~restart-strategy.fixed-delay.attempts 1.14@
execution.restart-strategy.delay 1.13@~restart-strategy.fixed-delay.delay 1.14@
execution.restart-strategy.failure-rate-interval 1.13@~restart-strategy.failure-rate.delay 1.14@
execution.restart-strategy.max-failures-per-interval 1.13@~restart-strategy.failure-rate.max-failures-per-interval 1.14@
execution.restart-strategy.type 1.13@~restart-strategy 1.14@
execution.result-mode 1.13@~sql-client.execution.result-mode 1.14@
execution.runtime-mode ! 1.13@enum:STREAMING|BATCH|AUTOMATIC
execution.savepoint-restore-mode 1.15@enum:CLAIM|NO_CLAIM|LEGACY 1.20@>execution.state-recovery.claim-mode
execution.savepoint.ignore-unclaimed-state 1.13@boolean 1.20@>execution.state-recovery.ignore-unclaimed-state
execution.savepoint.path 1.13@string 1.20@>execution.state-recovery.path
execution.shutdown-on-application-finish 1.15@boolean
execution.shutdown-on-attached-exit 1.13@boolean
execution.sort-keyed-partition.memory 1.20@memorysize
execution.sort-partition.memory 1.20@memorysize
execution.sorted-inputs.enabled 1.13@boolean
execution.sorted-inputs.memory 1.14@memorysize
execution.state-recovery.approximate-local-recovery 1.20@boolean
execution.state-recovery.claim-mode 1.20@enum:CLAIM|NO_CLAIM|LEGACY
execution.state-recovery.from-local 1.20@boolean
execution.state-recovery.ignore-unclaimed-state 1.20@boolean
execution.state-recovery.path 1.20@string
execution.state-recovery.without-channel-state.checkpoint-id ! 1.20@long
execution.submit-failed-job-on-application-error 1.15@boolean 2.3@-boolean
execution.target 1.13@string
execution.terminate-application-on-any-job-terminated-exceptionally 2.3@boolean
execution.type 1.13@~execution.runtime-mode 1.14@
factory.class 1.16@string
filter.excludes 1.16@string
filter.includes 1.16@string
fine-grained.shuffle-mode.all-blocking 1.14@boolean 1.20@-boolean 2.0@
fs.allowed-fallback-filesystems 1.13@string
fs.default-scheme 1.13@string
fs.output.always-create-directory 1.13@boolean
fs.overwrite-files 1.13@boolean
heartbeat.interval 1.13@long 1.20@duration
heartbeat.rpc-failure-threshold 1.14@integer
heartbeat.timeout 1.13@long 1.20@duration
hidden.execution.mode 1.17@enum:PIPELINED|PIPELINED_FORCED|BATCH|BATCH_FORCED 2.0@
hidden.execution.retries 1.17@-integer 2.0@
high-availability 1.13@string 1.17@>high-availability.type
high-availability.cluster-id 1.13@string
high-availability.job.delay 1.13@-string 2.0@
high-availability.jobmanager.port 1.13@string
high-availability.storageDir 1.13@string
high-availability.type 1.17@string
high-availability.use-old-ha-services 1.15@boolean 1.16@
high-availability.zookeeper.client.acl 1.13@string
high-availability.zookeeper.client.authorization 1.20@string
high-availability.zookeeper.client.connection-timeout 1.13@integer 1.20@duration
high-availability.zookeeper.client.ensemble-tracker 1.18@boolean
high-availability.zookeeper.client.max-close-wait 1.20@duration
high-availability.zookeeper.client.max-retry-attempts 1.13@integer
high-availability.zookeeper.client.max-retry-wait 2.1@duration
high-availability.zookeeper.client.retry-wait 1.13@integer 1.20@duration
high-availability.zookeeper.client.session-timeout 1.13@integer 1.20@duration
high-availability.zookeeper.client.simulated-session-expiration-percent 1.20@integer
high-availability.zookeeper.client.tolerate-suspended-connections 1.14@boolean
high-availability.zookeeper.path.applications 2.3@string
high-availability.zookeeper.path.checkpoint-counter 1.13@string 1.14@
high-availability.zookeeper.path.checkpoints 1.13@string 1.14@
high-availability.zookeeper.path.execution-plans 2.0@string
high-availability.zookeeper.path.jobgraphs 1.13@string 2.0@>high-availability.zookeeper.path.execution-plans
high-availability.zookeeper.path.latch 1.13@string 1.14@
high-availability.zookeeper.path.leader 1.13@string 1.14@
high-availability.zookeeper.path.mesos-workers 1.13@string 1.14@
high-availability.zookeeper.path.namespace 1.13@>high-availability.cluster-id
high-availability.zookeeper.path.root 1.13@string
high-availability.zookeeper.path.running-registry 1.13@string 1.19@-string 2.0@
high-availability.zookeeper.quorum 1.13@string
high-availability.zookeeper.storageDir 1.13@>high-availability.storageDir
historyserver.archive.clean-expired-applications 2.3@boolean
historyserver.archive.clean-expired-jobs 1.13@boolean
historyserver.archive.fs.dir 1.13@string
historyserver.archive.fs.refresh-interval 1.13@long 1.20@duration
historyserver.archive.retained-applications 2.3@integer
historyserver.archive.retained-jobs 1.13@integer
historyserver.archive.retained-ttl 2.2@duration
historyserver.log.jobmanager.url-pattern 1.16@string
historyserver.log.taskmanager.url-pattern 1.16@string
historyserver.web.address 1.13@string
historyserver.web.port 1.13@integer
historyserver.web.refresh-interval 1.13@long 1.20@duration
historyserver.web.ssl.enabled 1.13@boolean
historyserver.web.tmpdir 1.13@string
internal.cluster.execution-mode 1.13@string
internal.io.tmpdirs.use-local-default 1.13@boolean
internal.jobgraph-path 1.13@string
internal.taskmanager.node-id 1.16@string
internal.taskmanager.resource-id.metadata 1.13@string
io.tmp.dirs 1.13@string
jmx.server.port 1.13@string
job-event.store.write-buffer.flush-interval 1.20@duration
job-event.store.write-buffer.size 1.20@memorysize
job-manager.max-attempts-history-size 1.13@>jobmanager.execution.attempts-history-size
job-result-store.delete-on-commit 1.15@boolean 2.3@-boolean
job-result-store.storage-path 1.15@string
jobmanager.adaptive-batch-scheduler.avg-data-volume-per-task 1.15@memorysize 1.17@>execution.batch.adaptive.auto-parallelism.avg-data-volume-per-task
jobmanager.adaptive-batch-scheduler.default-source-parallelism 1.15@integer 1.17@>execution.batch.adaptive.auto-parallelism.default-source-parallelism
jobmanager.adaptive-batch-scheduler.max-parallelism 1.15@integer 1.17@>execution.batch.adaptive.auto-parallelism.max-parallelism
jobmanager.adaptive-batch-scheduler.min-parallelism 1.15@integer 1.17@>execution.batch.adaptive.auto-parallelism.min-parallelism
jobmanager.adaptive-batch-scheduler.speculative.block-slow-node-duration 1.16@duration 1.17@>execution.batch.speculative.block-slow-node-duration
jobmanager.adaptive-batch-scheduler.speculative.enabled 1.16@boolean 1.17@>execution.batch.speculative.enabled
jobmanager.adaptive-batch-scheduler.speculative.max-concurrent-executions 1.16@integer 1.17@>execution.batch.speculative.max-concurrent-executions
jobmanager.adaptive-scheduler.executing.cooldown-after-rescaling 2.0@duration
jobmanager.adaptive-scheduler.executing.resource-stabilization-timeout 2.0@duration
jobmanager.adaptive-scheduler.min-parallelism-increase 1.13@integer 2.0@-integer
jobmanager.adaptive-scheduler.prefer-minimal-taskmanagers 1.19@boolean
jobmanager.adaptive-scheduler.rescale-trigger.max-checkpoint-failures 2.0@integer
jobmanager.adaptive-scheduler.rescale-trigger.max-delay 2.0@duration
jobmanager.adaptive-scheduler.resource-stabilization-timeout 1.13@duration 2.0@>jobmanager.adaptive-scheduler.submission.resource-stabilization-timeout
jobmanager.adaptive-scheduler.resource-wait-timeout 1.13@duration 2.0@>jobmanager.adaptive-scheduler.submission.resource-wait-timeout
jobmanager.adaptive-scheduler.scaling-interval.max 1.19@duration 2.0@-duration
jobmanager.adaptive-scheduler.scaling-interval.min 1.19@duration 2.0@>jobmanager.adaptive-scheduler.executing.cooldown-after-rescaling
jobmanager.adaptive-scheduler.submission.resource-stabilization-timeout 2.0@duration
jobmanager.adaptive-scheduler.submission.resource-wait-timeout 2.0@duration
jobmanager.archive.fs.dir 1.13@string
jobmanager.bind-host 1.13@string
jobmanager.execution.attempts-history-size 1.13@integer
jobmanager.execution.failover-strategy 1.13@string
jobmanager.failure-enrichers 1.18@string
jobmanager.future-pool.size 1.14@integer
jobmanager.heap.mb 1.13@-integer 2.0@
jobmanager.heap.size 1.13@-memorysize 2.0@
jobmanager.io-pool.size 1.14@integer
jobmanager.memory.enable-jvm-direct-memory-limit 1.13@boolean
jobmanager.memory.flink.size 1.13@memorysize
jobmanager.memory.heap.size 1.13@memorysize
jobmanager.memory.jvm-metaspace.size 1.13@memorysize
jobmanager.memory.jvm-overhead.fraction 1.13@float
jobmanager.memory.jvm-overhead.max 1.13@memorysize
jobmanager.memory.jvm-overhead.min 1.13@memorysize
jobmanager.memory.off-heap.size 1.13@memorysize
jobmanager.memory.process.size 1.13@memorysize
jobmanager.partition.hybrid.partition-data-consume-constraint 1.17@enum:ALL_PRODUCERS_FINISHED|ONLY_FINISHED_PRODUCERS|UNFINISHED_PRODUCERS
jobmanager.partition.release-during-job-execution 1.13@boolean
jobmanager.resource-id 1.15@string
jobmanager.retrieve-taskmanager-hostname 1.13@boolean
jobmanager.rpc.address 1.13@string
jobmanager.rpc.bind-port 1.13@integer
jobmanager.rpc.port 1.13@integer
jobmanager.scheduler ! 1.13@enum:Ng|Adaptive 1.15@enum:Ng|Adaptive|AdaptiveBatch 1.16@enum:Ng|Default|Adaptive|AdaptiveBatch 2.0@enum:Default|Adaptive|AdaptiveBatch
jobmanager.task-deployment.offload-shuffle-descriptors-to-blob-server.threshold-num 1.18@integer
jobmanager.web.access-control-allow-origin 1.13@>web.access-control-allow-origin
jobmanager.web.address 1.13@>rest.bind-address
jobmanager.web.backpressure.cleanup-interval 1.13@=web.backpressure.cleanup-interval 2.0@
jobmanager.web.backpressure.delay-between-samples 1.13@=web.backpressure.delay-between-samples 2.0@
jobmanager.web.backpressure.num-samples 1.13@=web.backpressure.num-samples 2.0@
jobmanager.web.backpressure.refresh-interval 1.13@=web.backpressure.refresh-interval 2.0@
jobmanager.web.checkpoints.history 1.13@>web.checkpoints.history
jobmanager.web.history 1.13@>web.history
jobmanager.web.log.path 1.13@>web.log.path
jobmanager.web.port 1.13@>rest.bind-port
jobmanager.web.refresh-interval 1.13@>web.refresh-interval
jobmanager.web.ssl.enabled 1.13@=web.ssl.enabled 2.0@
jobmanager.web.submit.enable 1.13@>web.submit.enable
jobmanager.web.tmpdir 1.13@>web.tmpdir
jobmanager.web.upload.dir 1.13@>web.upload.dir
jobstore.cache-size 1.13@long 2.3@>completed-application-store.cache-size
jobstore.expiration-time 1.13@long 2.3@-long
jobstore.max-capacity 1.13@integer 2.3@>completed-application-store.max-capacity
jobstore.type 1.15@enum:File|Memory 2.3@>completed-application-store.type
library-cache-manager.cleanup.interval 1.13@>blob.service.cleanup.interval
local.number-resourcemanager 1.13@-integer 2.0@
local.number-taskmanager 1.19@>minicluster.number-of-taskmanagers
lookup.cache 1.16@enum:NONE|PARTIAL|FULL
lookup.full-cache.periodic-reload.interval 1.16@duration
lookup.full-cache.periodic-reload.schedule-mode 1.16@enum:FIXED_DELAY|FIXED_RATE
lookup.full-cache.reload-strategy 1.16@enum:PERIODIC|TIMED
lookup.full-cache.timed-reload.interval-in-days 1.16@integer
lookup.full-cache.timed-reload.iso-time 1.16@string
lookup.join.cache.ttl 1.13@duration 1.15@
lookup.max-retries 1.16@integer
lookup.partial-cache.cache-missing-key 1.16@boolean
lookup.partial-cache.expire-after-access 1.16@duration
lookup.partial-cache.expire-after-write 1.16@duration
lookup.partial-cache.max-rows 1.16@long
materialized-table.default-freshness.continuous 2.2@duration
materialized-table.default-freshness.full 2.2@duration
materialized-table.default-start-mode 2.3@enum:FROM_BEGINNING|FROM_NOW|FROM_TIMESTAMP|RESUME_OR_FROM_BEGINNING|RESUME_OR_FROM_NOW|RESUME_OR_FROM_TIMESTAMP
materialized-table.refresh-mode.freshness-threshold 1.20@duration
metrics.fetcher.update-interval 1.13@long 1.20@duration
metrics.internal.query-service.port 1.13@string
metrics.internal.query-service.thread-priority 1.13@integer
metrics.job.status.enable 1.15@string
metrics.latency.granularity 1.13@string
metrics.latency.history-size 1.13@integer
metrics.latency.interval ! 1.13@long 1.20@duration
metrics.reporters 1.13@string
metrics.scope.delimiter 1.13@string
metrics.scope.jm 1.13@string
metrics.scope.jm-job 1.17@string
metrics.scope.jm-operator 1.18@string
metrics.scope.jm.job 1.13@string 1.17@>metrics.scope.jm-job
metrics.scope.operator 1.13@string
metrics.scope.task 1.13@string
metrics.scope.tm 1.13@string
metrics.scope.tm-job 1.17@string
metrics.scope.tm.job 1.13@string 1.17@>metrics.scope.tm-job
metrics.system-resource 1.13@boolean
metrics.system-resource-probing-interval 1.13@long 1.20@duration
minicluster.number-of-taskmanagers 1.19@integer
parallelism.default ! 1.13@integer
partition.default-name 1.13@string 1.15@
partition.time-extractor.class 1.13@string 1.15@
partition.time-extractor.kind 1.13@string 1.15@
partition.time-extractor.timestamp-pattern 1.13@string 1.15@
pekko.ask.callstack 1.18@boolean
pekko.ask.timeout 1.18@duration
pekko.client-socket-worker-pool.pool-size-factor 1.18@double
pekko.client-socket-worker-pool.pool-size-max 1.18@integer
pekko.client-socket-worker-pool.pool-size-min 1.18@integer
pekko.fork-join-executor.parallelism-factor 1.18@double
pekko.fork-join-executor.parallelism-max 1.18@integer
pekko.fork-join-executor.parallelism-min 1.18@integer
pekko.framesize 1.18@string
pekko.jvm-exit-on-fatal-error 1.18@boolean
pekko.log.lifecycle.events 1.18@boolean
pekko.lookup.timeout 1.18@duration
pekko.remote-fork-join-executor.parallelism-factor 1.19@double
pekko.remote-fork-join-executor.parallelism-max 1.19@integer
pekko.remote-fork-join-executor.parallelism-min 1.19@integer
pekko.retry-gate-closed-for 1.18@long
pekko.rpc.force-invocation-serialization 1.18@boolean
pekko.server-socket-worker-pool.pool-size-factor 1.18@double
pekko.server-socket-worker-pool.pool-size-max 1.18@integer
pekko.server-socket-worker-pool.pool-size-min 1.18@integer
pekko.ssl.enabled 1.18@boolean
pekko.startup-timeout 1.18@string 1.20@duration
pekko.tcp.timeout 1.18@string 1.20@duration
pekko.throughput 1.18@integer
pipeline.auto-generate-uids ! 1.13@boolean
pipeline.auto-type-registration ! 1.13@boolean 1.18@-boolean 2.0@
pipeline.auto-watermark-interval ! 1.13@duration
pipeline.cached-files 1.13@string
pipeline.classpaths 1.13@string
pipeline.closure-cleaner-level ! 1.13@enum:NONE|TOP_LEVEL|RECURSIVE
pipeline.default-kryo-serializers 1.13@string 1.19@-string 2.0@
pipeline.force-avro ! 1.13@boolean
pipeline.force-kryo ! 1.13@boolean
pipeline.force-kryo-avro ! 1.20@boolean
pipeline.generic-types ! 1.13@boolean
pipeline.global-job-parameters 1.13@string
pipeline.jars 1.13@string
pipeline.jobvertex-parallelism-overrides 1.17@string
pipeline.max-parallelism ! 1.13@integer
pipeline.name 1.13@string
pipeline.object-reuse ! 1.13@boolean
pipeline.operator-chaining 1.13@boolean 1.18@>pipeline.operator-chaining.enabled
pipeline.operator-chaining.chain-operators-with-different-max-parallelism 1.18@boolean
pipeline.operator-chaining.enabled 1.18@boolean
pipeline.registered-kryo-types 1.13@string 1.19@-string 2.0@
pipeline.registered-pojo-types 1.13@string 1.19@-string 2.0@
pipeline.serialization-config 1.19@string
pipeline.sources.pause-until-first-checkpoint ! 2.3@boolean
pipeline.time-characteristic ! 1.13@enum:ProcessingTime|IngestionTime|EventTime 1.19@-enum:ProcessingTime|IngestionTime|EventTime 2.0@
pipeline.vertex-description-mode 1.15@enum:TREE|CASCADING
pipeline.vertex-name-include-index-prefix 1.15@boolean
pipeline.watermark-alignment.allow-unaligned-source-splits 1.17@boolean
pipeline.watermark-alignment.buffer-size 2.3@integer
plugin.classloader.parent-first-patterns.additional 1.13@string
plugin.classloader.parent-first-patterns.default 1.13@string
process.jobmanager.working-dir 1.15@string
process.taskmanager.working-dir 1.15@string
process.working-dir 1.15@string
query.client.network-threads 1.13@>queryable-state.client.network-threads 1.18@=queryable-state.client.network-threads
query.proxy.network-threads 1.13@>queryable-state.proxy.network-threads 1.18@=queryable-state.proxy.network-threads
query.proxy.ports 1.13@>queryable-state.proxy.ports 1.18@=queryable-state.proxy.ports
query.proxy.query-threads 1.13@>queryable-state.proxy.query-threads 1.18@=queryable-state.proxy.query-threads
query.server.network-threads 1.13@>queryable-state.server.network-threads 1.18@=queryable-state.server.network-threads
query.server.ports 1.13@>queryable-state.server.ports 1.18@=queryable-state.server.ports
query.server.query-threads 1.13@>queryable-state.server.query-threads 1.18@=queryable-state.server.query-threads
queryable-state.client.network-threads 1.13@integer 1.18@-integer
queryable-state.enable 1.13@boolean 1.18@-boolean
queryable-state.proxy.network-threads 1.13@integer 1.18@-integer
queryable-state.proxy.ports 1.13@string 1.18@-string
queryable-state.proxy.query-threads 1.13@integer 1.18@-integer
queryable-state.server.network-threads 1.13@integer 1.18@-integer
queryable-state.server.ports 1.13@string 1.18@-string
queryable-state.server.query-threads 1.13@integer 1.18@-integer
recovery.job.delay 1.13@=high-availability.job.delay 2.0@
recovery.jobmanager.port 1.13@>high-availability.jobmanager.port
recovery.mode 1.13@>high-availability 1.17@>high-availability.type
recovery.zookeeper.client.connection-timeout 1.13@>high-availability.zookeeper.client.connection-timeout
recovery.zookeeper.client.max-retry-attempts 1.13@>high-availability.zookeeper.client.max-retry-attempts
recovery.zookeeper.client.retry-wait 1.13@>high-availability.zookeeper.client.retry-wait
recovery.zookeeper.client.session-timeout 1.13@>high-availability.zookeeper.client.session-timeout
recovery.zookeeper.path.checkpoint-counter 1.13@>high-availability.zookeeper.path.checkpoint-counter 1.14@
recovery.zookeeper.path.checkpoints 1.13@>high-availability.zookeeper.path.checkpoints 1.14@
recovery.zookeeper.path.jobgraphs 1.13@>high-availability.zookeeper.path.jobgraphs 2.0@>high-availability.zookeeper.path.execution-plans
recovery.zookeeper.path.latch 1.13@>high-availability.zookeeper.path.latch 1.14@
recovery.zookeeper.path.leader 1.13@>high-availability.zookeeper.path.leader 1.14@
recovery.zookeeper.path.mesos-workers 1.13@>high-availability.zookeeper.path.mesos-workers 1.14@
recovery.zookeeper.path.namespace 1.13@>high-availability.cluster-id
recovery.zookeeper.path.root 1.13@>high-availability.zookeeper.path.root
recovery.zookeeper.quorum 1.13@>high-availability.zookeeper.quorum
recovery.zookeeper.storageDir 1.13@>high-availability.storageDir
resourcemanager.job.timeout 1.13@string 1.20@duration
resourcemanager.previous-worker.recovery.timeout 1.16@duration
resourcemanager.rpc.port 1.13@integer
resourcemanager.standalone.start-up-time 1.13@long 1.20@duration
resourcemanager.start-worker.max-failure-rate 1.13@double
resourcemanager.start-worker.retry-interval 1.13@duration
resourcemanager.taskmanager-registration.timeout 1.13@duration
resourcemanager.taskmanager-release.wait.result.consumed 1.13@-boolean 2.0@
resourcemanager.taskmanager-timeout 1.13@long 1.20@duration
rest.address 1.13@string
rest.async.store-duration 1.15@duration
rest.await-leader-timeout 1.13@long 1.20@duration
rest.bind-address 1.13@string
rest.bind-port 1.13@string
rest.cache.checkpoint-statistics.size 1.18@integer
rest.cache.checkpoint-statistics.timeout 1.18@duration
rest.cache.execution-graph.timeout 2.3@duration
rest.client.max-content-length 1.13@integer
rest.connection-timeout 1.13@long 1.20@duration
rest.flamegraph.cleanup-interval 1.13@duration
rest.flamegraph.delay-between-samples 1.13@duration
rest.flamegraph.enabled 1.13@boolean
rest.flamegraph.num-samples 1.13@integer
rest.flamegraph.refresh-interval 1.13@duration
rest.flamegraph.stack-depth 1.13@integer
rest.idleness-timeout 1.13@long 1.20@duration
rest.path 1.19@string
rest.port 1.13@integer
rest.profiling.dir 1.19@string
rest.profiling.duration-max 1.19@duration
rest.profiling.enabled 1.19@boolean
rest.profiling.history-size 1.19@integer
rest.retry.delay 1.13@long 1.20@duration
rest.retry.max-attempts 1.13@integer
rest.server.max-content-length 1.13@integer
rest.server.numThreads 1.13@integer
rest.server.thread-priority 1.13@integer
rest.url-prefix 1.18@string
restart-strategy 1.13@string 1.17@>restart-strategy.type
restart-strategy.exponential-delay.attempts-before-reset-backoff 1.19@integer
restart-strategy.exponential-delay.backoff-multiplier 1.13@double
restart-strategy.exponential-delay.initial-backoff 1.13@duration
restart-strategy.exponential-delay.jitter-factor 1.13@double
restart-strategy.exponential-delay.max-backoff 1.13@duration
restart-strategy.exponential-delay.reset-backoff-threshold 1.13@duration
restart-strategy.failure-rate.delay 1.13@duration
restart-strategy.failure-rate.failure-rate-interval 1.13@duration
restart-strategy.failure-rate.max-failures-per-interval 1.13@integer
restart-strategy.fixed-delay.attempts 1.13@integer
restart-strategy.fixed-delay.delay 1.13@duration
restart-strategy.type 1.17@string
savepoints.state.backend.fs.dir 1.13@>state.savepoints.dir 1.20@>execution.checkpointing.savepoint-dir
scan.parallelism 1.19@integer
scan.watermark.alignment.group 1.18@string
scan.watermark.alignment.max-drift 1.18@duration
scan.watermark.alignment.update-interval 1.18@duration
scan.watermark.emit.strategy 1.18@enum:on-event|on-periodic
scan.watermark.idle-timeout 1.18@duration
scope.delimiter 1.16@string
scope.variables.additional 1.15@string
scope.variables.excludes 1.16@string
security.context.factory.classes 1.13@string
security.delegation.tokens.enabled 1.17@boolean
security.delegation.tokens.renewal.retry.backoff 1.17@duration
security.delegation.tokens.renewal.time-ratio 1.17@double
security.kerberos.access.hadoopFileSystems 1.16@string
security.kerberos.fetch.delegation-token 1.14@boolean 1.17@>security.delegation.tokens.enabled
security.kerberos.krb5-conf.path 1.13@string
security.kerberos.login.contexts 1.13@string
security.kerberos.login.keytab 1.13@string
security.kerberos.login.principal 1.13@string
security.kerberos.login.use-ticket-cache 1.13@boolean
security.kerberos.relogin.period 1.16@duration
security.kerberos.tokens.renewal.retry.backoff 1.16@duration 1.17@>security.delegation.tokens.renewal.retry.backoff
security.kerberos.tokens.renewal.time-ratio 1.16@double 1.17@>security.delegation.tokens.renewal.time-ratio
security.keytab 1.13@>security.kerberos.login.keytab
security.module.factory.classes 1.13@string
security.principal 1.13@>security.kerberos.login.principal
security.ssl.algorithms 1.13@string
security.ssl.close-notify-flush-timeout 1.13@>security.ssl.internal.close-notify-flush-timeout
security.ssl.enabled 1.13@-boolean 2.0@
security.ssl.handshake-timeout 1.13@>security.ssl.internal.handshake-timeout
security.ssl.internal.cert.fingerprint 1.13@string
security.ssl.internal.close-notify-flush-timeout 1.13@integer
security.ssl.internal.enabled 1.13@boolean
security.ssl.internal.handshake-timeout 1.13@integer
security.ssl.internal.key-password 1.13@string
security.ssl.internal.keystore 1.13@string
security.ssl.internal.keystore-password 1.13@string
security.ssl.internal.keystore-type 1.20@string
security.ssl.internal.session-cache-size 1.13@integer
security.ssl.internal.session-timeout 1.13@integer
security.ssl.internal.truststore 1.13@string
security.ssl.internal.truststore-password 1.13@string
security.ssl.internal.truststore-type 1.20@string
security.ssl.key-password 1.13@string
security.ssl.keystore 1.13@string
security.ssl.keystore-password 1.13@string
security.ssl.protocol 1.13@string
security.ssl.provider 1.13@string
security.ssl.rest.authentication-enabled 1.13@boolean
security.ssl.rest.cert.fingerprint 1.13@string
security.ssl.rest.enabled 1.13@boolean
security.ssl.rest.key-password 1.13@string
security.ssl.rest.keystore 1.13@string
security.ssl.rest.keystore-password 1.13@string
security.ssl.rest.keystore-type 1.20@string
security.ssl.rest.truststore 1.13@string
security.ssl.rest.truststore-password 1.13@string
security.ssl.rest.truststore-type 1.20@string
security.ssl.rest.verify-hostname 2.3@boolean
security.ssl.session-cache-size 1.13@>security.ssl.internal.session-cache-size
security.ssl.session-timeout 1.13@>security.ssl.internal.session-timeout
security.ssl.truststore 1.13@string
security.ssl.truststore-password 1.13@string
security.ssl.verify-hostname 1.13@boolean 2.3@-boolean
shuffle-service-factory.class 1.13@string
sink.committer.retries 1.19@integer
sink.parallelism 1.13@integer
sink.partition-commit.delay 1.13@duration 1.15@
sink.partition-commit.policy.class 1.13@string 1.15@
sink.partition-commit.policy.kind 1.13@string 1.15@
sink.partition-commit.success-file.name 1.13@string 1.15@
sink.partition-commit.trigger 1.13@string 1.14@enum:process-time|partition-time 1.15@
sink.partition-commit.watermark-time-zone 1.13@string 1.15@
sink.rolling-policy.check-interval 1.13@duration 1.15@
sink.rolling-policy.file-size 1.13@memorysize 1.15@
sink.rolling-policy.rollover-interval 1.13@duration 1.15@
sink.shuffle-by-partition.enable 1.13@boolean 1.15@
slot.idle.timeout 1.13@long 1.20@duration
slot.request.max-interval 2.0@duration
slot.request.timeout 1.13@long 1.20@duration
slotmanager.declare-needed-resource.delay 1.17@duration
slotmanager.max-total-resource.cpu 1.13@double
slotmanager.max-total-resource.memory 1.13@memorysize
slotmanager.min-total-resource.cpu 1.19@double
slotmanager.min-total-resource.memory 1.19@memorysize
slotmanager.number-of-slots.max 1.13@integer
slotmanager.number-of-slots.min 1.19@integer
slotmanager.redundant-taskmanager-num 1.13@integer
slotmanager.request-timeout 1.13@-long 1.18@
slotmanager.requirement-check.delay 1.16@duration
slotmanager.taskmanager-timeout 1.13@>resourcemanager.taskmanager-timeout
slow-task-detector.check-interval 1.16@duration
slow-task-detector.execution-time.baseline-lower-bound 1.16@duration
slow-task-detector.execution-time.baseline-multiplier 1.16@double
slow-task-detector.execution-time.baseline-ratio 1.16@double
sql-client.display.color-schema 1.18@string
sql-client.display.max-column-width 1.14@integer 1.20@-integer 2.0@
sql-client.display.print-time-cost 1.19@boolean
sql-client.display.show-line-numbers 1.18@boolean
sql-client.execution.max-table-result.rows 1.13@integer
sql-client.execution.result-mode 1.13@enum:TABLE|CHANGELOG|TABLEAU
sql-client.verbose 1.13@boolean
sql-gateway.endpoint.type 1.16@string
state.backend 1.13@string 1.17@>state.backend.type
state.backend.async 1.13@-boolean 2.0@
state.backend.changelog.enabled 1.13@boolean 1.20@>state.changelog.enabled
state.backend.changelog.enabled_for_application 1.16@boolean 1.19@
state.backend.changelog.max-failures-allowed 1.15@integer 1.20@>state.changelog.max-failures-allowed
state.backend.changelog.periodic-materialize.enabled 1.19@boolean 1.20@>state.changelog.periodic-materialize.enabled
state.backend.changelog.periodic-materialize.interval 1.15@duration 1.20@>state.changelog.periodic-materialize.interval
state.backend.changelog.storage 1.14@string 1.20@>state.changelog.storage
state.backend.fs.checkpointdir 1.13@>state.checkpoints.dir 1.20@>execution.checkpointing.dir
state.backend.fs.memory-threshold 1.13@>state.storage.fs.memory-threshold 1.20@>execution.checkpointing.data-inline-threshold
state.backend.fs.write-buffer-size 1.13@>state.storage.fs.write-buffer-size 1.20@>execution.checkpointing.write-buffer-size
state.backend.incremental 1.13@boolean 1.20@>execution.checkpointing.incremental
state.backend.latency-track.history-size 1.13@integer 1.20@>state.latency-track.history-size
state.backend.latency-track.keyed-state-enabled 1.13@boolean 1.20@>state.latency-track.keyed-state-enabled
state.backend.latency-track.sample-interval 1.13@integer 1.20@>state.latency-track.sample-interval
state.backend.latency-track.state-name-as-variable 1.13@boolean 1.20@>state.latency-track.state-name-as-variable
state.backend.local-recovery 1.13@boolean 1.20@>execution.checkpointing.local-backup.enabled|execution.state-recovery.from-local
state.backend.rocksdb.block.blocksize 1.13@memorysize
state.backend.rocksdb.block.cache-size 1.13@memorysize
state.backend.rocksdb.block.metadata-blocksize 1.13@memorysize
state.backend.rocksdb.bloom-filter.bits-per-key 1.14@double
state.backend.rocksdb.bloom-filter.block-based-mode 1.14@boolean
state.backend.rocksdb.checkpoint.transfer.thread.num 1.13@integer
state.backend.rocksdb.checkpointdir 1.13@>state.backend.rocksdb.localdir 2.0@
state.backend.rocksdb.compaction.filter.periodic-compaction-time 2.0@duration
state.backend.rocksdb.compaction.filter.query-time-after-num-entries 2.0@long
state.backend.rocksdb.compaction.level.max-size-level-base 1.13@memorysize
state.backend.rocksdb.compaction.level.target-file-size-base 1.13@memorysize
state.backend.rocksdb.compaction.level.use-dynamic-size 1.13@boolean
state.backend.rocksdb.compaction.style 1.13@enum:LEVEL|UNIVERSAL|FIFO 1.14@enum:LEVEL|UNIVERSAL|FIFO|NONE
state.backend.rocksdb.compression.per.level 1.19@string
state.backend.rocksdb.files.open 1.13@integer
state.backend.rocksdb.incremental-restore-async-compact-after-rescale 1.20@boolean
state.backend.rocksdb.localdir 1.13@string
state.backend.rocksdb.log.dir 1.14@string
state.backend.rocksdb.log.file-num 1.14@integer
state.backend.rocksdb.log.level 1.13@enum:DEBUG_LEVEL|INFO_LEVEL|WARN_LEVEL|ERROR_LEVEL|FATAL_LEVEL|HEADER_LEVEL|NUM_INFO_LOG_LEVELS
state.backend.rocksdb.log.max-file-size 1.14@memorysize
state.backend.rocksdb.manual-compaction.max-auto-compactions 1.20@integer
state.backend.rocksdb.manual-compaction.max-file-size-to-compact 1.20@memorysize
state.backend.rocksdb.manual-compaction.max-files-to-compact 1.20@integer
state.backend.rocksdb.manual-compaction.max-output-file-size 1.20@memorysize
state.backend.rocksdb.manual-compaction.max-parallel-compactions 1.20@integer
state.backend.rocksdb.manual-compaction.min-files-to-compact 1.20@integer
state.backend.rocksdb.manual-compaction.min-interval 1.20@duration
state.backend.rocksdb.memory.fixed-per-slot 1.13@memorysize
state.backend.rocksdb.memory.fixed-per-tm 1.17@memorysize
state.backend.rocksdb.memory.high-prio-pool-ratio 1.13@double
state.backend.rocksdb.memory.managed 1.13@boolean
state.backend.rocksdb.memory.partitioned-index-filters 1.13@boolean
state.backend.rocksdb.memory.write-buffer-ratio 1.13@double
state.backend.rocksdb.metrics.actual-delayed-write-rate 1.13@boolean
state.backend.rocksdb.metrics.background-errors 1.13@boolean
state.backend.rocksdb.metrics.block-cache-capacity 1.13@boolean
state.backend.rocksdb.metrics.block-cache-hit 1.16@boolean
state.backend.rocksdb.metrics.block-cache-miss 1.16@boolean
state.backend.rocksdb.metrics.block-cache-pinned-usage 1.13@boolean
state.backend.rocksdb.metrics.block-cache-usage 1.13@boolean
state.backend.rocksdb.metrics.bloom-filter-full-positive 1.20@boolean
state.backend.rocksdb.metrics.bloom-filter-full-true-positive 1.20@boolean
state.backend.rocksdb.metrics.bloom-filter-useful 1.20@boolean
state.backend.rocksdb.metrics.bytes-read 1.16@boolean
state.backend.rocksdb.metrics.bytes-written 1.16@boolean
state.backend.rocksdb.metrics.column-family-as-variable 1.13@boolean
state.backend.rocksdb.metrics.compaction-pending 1.13@boolean
state.backend.rocksdb.metrics.compaction-read-bytes 1.16@boolean
state.backend.rocksdb.metrics.compaction-write-bytes 1.16@boolean
state.backend.rocksdb.metrics.cur-size-active-mem-table 1.13@boolean
state.backend.rocksdb.metrics.cur-size-all-mem-tables 1.13@boolean
state.backend.rocksdb.metrics.estimate-live-data-size 1.13@boolean
state.backend.rocksdb.metrics.estimate-num-keys 1.13@boolean
state.backend.rocksdb.metrics.estimate-pending-compaction-bytes 1.13@boolean
state.backend.rocksdb.metrics.estimate-table-readers-mem 1.13@boolean
state.backend.rocksdb.metrics.is-write-stopped 1.13@boolean
state.backend.rocksdb.metrics.iter-bytes-read 1.16@boolean
state.backend.rocksdb.metrics.live-sst-files-size 1.14@boolean
state.backend.rocksdb.metrics.mem-table-flush-pending 1.13@boolean
state.backend.rocksdb.metrics.num-deletes-active-mem-table 1.13@boolean
state.backend.rocksdb.metrics.num-deletes-imm-mem-tables 1.13@boolean
state.backend.rocksdb.metrics.num-entries-active-mem-table 1.13@boolean
state.backend.rocksdb.metrics.num-entries-imm-mem-tables 1.13@boolean
state.backend.rocksdb.metrics.num-files-at-level 1.20@boolean
state.backend.rocksdb.metrics.num-immutable-mem-table 1.13@boolean
state.backend.rocksdb.metrics.num-live-versions 1.13@boolean
state.backend.rocksdb.metrics.num-running-compactions 1.13@boolean
state.backend.rocksdb.metrics.num-running-flushes 1.13@boolean
state.backend.rocksdb.metrics.num-snapshots 1.13@boolean
state.backend.rocksdb.metrics.size-all-mem-tables 1.13@boolean
state.backend.rocksdb.metrics.stall-micros 1.16@boolean
state.backend.rocksdb.metrics.total-sst-files-size 1.13@boolean
state.backend.rocksdb.options-factory 1.13@string
state.backend.rocksdb.predefined-options 1.13@string
state.backend.rocksdb.rescaling.use-delete-files-in-range 1.20@boolean
state.backend.rocksdb.restore-overlap-fraction-threshold 1.16@double
state.backend.rocksdb.thread.num 1.13@integer
state.backend.rocksdb.timer-service.cache-size 1.19@integer
state.backend.rocksdb.timer-service.factory 1.13@enum:HEAP|ROCKSDB
state.backend.rocksdb.use-bloom-filter 1.14@boolean
state.backend.rocksdb.use-ingest-db-restore-mode 1.20@boolean
state.backend.rocksdb.write-batch-size 1.13@memorysize
state.backend.rocksdb.writebuffer.count 1.13@integer
state.backend.rocksdb.writebuffer.number-to-merge 1.13@integer
state.backend.rocksdb.writebuffer.size 1.13@memorysize
state.backend.type 1.17@string
state.changelog.enabled 1.20@boolean
state.changelog.max-failures-allowed ! 1.20@integer
state.changelog.periodic-materialize.enabled ! 1.20@boolean
state.changelog.periodic-materialize.interval ! 1.20@duration
state.changelog.storage 1.20@string
state.checkpoint-storage 1.13@string 1.20@>execution.checkpointing.storage
state.checkpoint.cleaner.parallel-mode 1.19@boolean 1.20@>execution.checkpointing.cleaner.parallel-mode
state.checkpoints.create-subdir 1.19@boolean 1.20@>execution.checkpointing.create-subdir
state.checkpoints.dir 1.13@string 1.20@>execution.checkpointing.dir
state.checkpoints.num-retained 1.13@integer 1.20@>execution.checkpointing.num-retained
state.latency-track.history-size 1.20@integer
state.latency-track.keyed-state-enabled 1.20@boolean
state.latency-track.sample-interval 1.20@integer
state.latency-track.state-name-as-variable 1.20@boolean
state.savepoints.dir 1.13@string 1.20@>execution.checkpointing.savepoint-dir
state.size-track.history-size 2.1@integer
state.size-track.keyed-state-enabled 2.1@boolean
state.size-track.sample-interval 2.1@integer
state.size-track.state-name-as-variable 2.1@boolean
state.storage.fs.memory-threshold 1.13@memorysize 1.20@>execution.checkpointing.data-inline-threshold
state.storage.fs.write-buffer-size 1.13@integer 1.20@>execution.checkpointing.write-buffer-size
statebackend.useManagedMemory 1.13@boolean
streaming-source.consume-order 1.13@>streaming-source.partition-order 1.15@
streaming-source.consume-start-offset 1.13@string 1.15@
streaming-source.enable 1.13@boolean 1.15@
streaming-source.monitor-interval 1.13@duration 1.15@
streaming-source.partition-order 1.13@string 1.14@enum:create-time|partition-time|partition-name 1.15@
streaming-source.partition.include 1.13@string 1.15@
table.builtin-catalog-name 1.15@string
table.builtin-database-name 1.15@string
table.catalog-modification.listeners 1.18@string
table.catalog-store.kind 1.18@string
table.column-expansion-strategy 1.19@string
table.display.max-column-width 1.18@integer
table.dml-sync 1.13@boolean
table.dynamic-table-options.enabled 1.13@boolean
table.exec.async-lookup.buffer-capacity 1.13@integer
table.exec.async-lookup.key-ordered-enabled 2.1@boolean
table.exec.async-lookup.output-mode 1.16@enum:ORDERED|ALLOW_UNORDERED
table.exec.async-lookup.timeout 1.13@duration
table.exec.async-ml-predict.max-concurrent-operations 2.1@integer
table.exec.async-ml-predict.output-mode 2.1@enum:ORDERED|ALLOW_UNORDERED
table.exec.async-ml-predict.timeout 2.1@duration
table.exec.async-scalar.buffer-capacity 1.19@integer 2.2@>table.exec.async-scalar.max-concurrent-operations
table.exec.async-scalar.max-attempts 1.19@integer
table.exec.async-scalar.max-concurrent-operations 2.2@integer
table.exec.async-scalar.retry-delay 1.19@duration
table.exec.async-scalar.retry-strategy 1.19@enum:NO_RETRY|FIXED_DELAY
table.exec.async-scalar.timeout 1.19@duration
table.exec.async-state.enabled ! 2.0@boolean
table.exec.async-table.max-concurrent-operations 2.2@integer
table.exec.async-table.max-retries 2.2@integer
table.exec.async-table.retry-delay 2.2@duration
table.exec.async-table.retry-strategy 2.2@enum:NO_RETRY|FIXED_DELAY
table.exec.async-table.timeout 2.2@duration
table.exec.async-vector-search.max-concurrent-operations 2.2@integer
table.exec.async-vector-search.output-mode 2.2@enum:ORDERED|ALLOW_UNORDERED
table.exec.async-vector-search.timeout 2.2@duration
table.exec.deduplicate.insert-and-updateafter-sensitive.enabled 1.15@>table.exec.deduplicate.insert-update-after-sensitive-enabled 2.0@
table.exec.deduplicate.insert-update-after-sensitive-enabled 1.15@boolean
table.exec.deduplicate.mini-batch.compact-changes 1.14@boolean 1.15@
table.exec.deduplicate.mini-batch.compact-changes-enabled 1.15@boolean
table.exec.deduplicate.mini-batch.compact-changes.enabled 1.15@>table.exec.deduplicate.mini-batch.compact-changes-enabled 2.0@
table.exec.delta-join.cache-enabled 2.2@boolean
table.exec.delta-join.left.cache-size 2.2@long
table.exec.delta-join.right.cache-size 2.2@long
table.exec.disabled-operators 1.13@string
table.exec.dynamic-filtering.threshold 1.16@memorysize
table.exec.emit.allow-lateness 1.14@duration
table.exec.emit.early-fire.delay 1.13@duration
table.exec.emit.early-fire.enabled 1.13@boolean
table.exec.emit.late-fire.delay 1.13@duration
table.exec.emit.late-fire.enabled 1.13@boolean
table.exec.insert-and-updateafter-sensitive 1.13@boolean 1.15@
table.exec.interval-join.min-cleanup-interval 1.18@duration
table.exec.legacy-cast-behaviour 1.15@enum:ENABLED|DISABLED
table.exec.legacy-transformation-uids 1.15@-boolean 2.0@
table.exec.local-hash-agg.adaptive.distinct-value-rate-threshold 1.17@double
table.exec.local-hash-agg.adaptive.enabled 1.17@boolean
table.exec.local-hash-agg.adaptive.sampling-threshold 1.17@long
table.exec.mini-batch.allow-latency 1.13@duration
table.exec.mini-batch.enabled ! 1.13@boolean
table.exec.mini-batch.size ! 1.13@long
table.exec.non-temporal-sort.enabled 1.13@boolean 1.15@
table.exec.operator-fusion-codegen.enabled 1.18@boolean
table.exec.range-sort.enabled 1.13@boolean 1.20@-boolean 2.0@
table.exec.rank.topn-cache-size 1.15@long
table.exec.resource.default-parallelism ! 1.13@integer
table.exec.resource.external-buffer-memory 1.13@memorysize
table.exec.resource.hash-agg.memory 1.13@memorysize
table.exec.resource.hash-join.memory 1.13@memorysize
table.exec.resource.sort.memory 1.13@memorysize
table.exec.shuffle-mode 1.13@string 1.14@-string 2.0@
table.exec.simplify-operator-name-enabled ! 1.15@boolean
table.exec.sink.keyed-shuffle ! 1.15@enum:NONE|AUTO|FORCE
table.exec.sink.nested-constraint-enforcer ! 2.1@enum:IGNORE|ROWS|ROWS_AND_COLLECTIONS
table.exec.sink.not-null-enforcer ! 1.13@enum:ERROR|DROP
table.exec.sink.require-on-conflict ! 2.3@boolean
table.exec.sink.rowtime-inserter ! 1.18@enum:ENABLED|DISABLED
table.exec.sink.type-length-enforcer ! 1.15@enum:IGNORE|TRIM_PAD 2.1@enum:IGNORE|TRIM_PAD|ERROR
table.exec.sink.upsert-materialize ! 1.13@enum:NONE|AUTO|FORCE
table.exec.sink.upsert-materialize-strategy.adaptive.threshold.high 2.2@long
table.exec.sink.upsert-materialize-strategy.adaptive.threshold.low 2.2@long
table.exec.sink.upsert-materialize-strategy.type ! 2.2@enum:LEGACY|MAP|VALUE|ADAPTIVE
table.exec.sort.async-merge-enabled 1.13@boolean
table.exec.sort.default-limit 1.13@integer
table.exec.sort.max-num-file-handles 1.13@integer
table.exec.source.cdc-events-duplicate ! 1.13@boolean
table.exec.source.idle-timeout ! 1.13@duration
table.exec.spill-compression.block-size 1.13@memorysize
table.exec.spill-compression.enabled 1.13@boolean
table.exec.state.ttl ! 1.13@duration
table.exec.topn-cache-size 1.15@>table.exec.rank.topn-cache-size 2.0@
table.exec.topn.cache-size 1.13@long 1.15@
table.exec.uid.format 1.16@string
table.exec.uid.generation ! 1.15@enum:PLAN_ONLY|ALWAYS|DISABLED
table.exec.unbounded-over.version 2.1@integer
table.exec.window-agg.buffer-size-limit 1.13@integer
table.generated-code.max-length ! 1.13@integer
table.generated-code.max-members ! 1.14@integer
table.legacy-nested-row-nullability ! 2.2@boolean
table.local-time-zone 1.13@string
table.optimizer.adaptive-broadcast-join.strategy 2.0@enum:auto|runtime_only|none
table.optimizer.agg-phase-strategy ! 1.13@string 1.20@enum:AUTO|ONE_PHASE|TWO_PHASE
table.optimizer.bushy-join-reorder-threshold 1.17@integer
table.optimizer.cnf-nodes-limit ! 1.13@integer 1.20@-integer 2.0@
table.optimizer.delta-join.strategy ! 2.1@enum:AUTO|FORCE|NONE
table.optimizer.distinct-agg.split.bucket-num 1.13@integer
table.optimizer.distinct-agg.split.enabled ! 1.13@boolean
table.optimizer.dynamic-filtering.enabled 1.16@boolean
table.optimizer.incremental-agg-enabled 1.13@boolean
table.optimizer.join-reorder-enabled ! 1.13@boolean
table.optimizer.join.broadcast-threshold 1.13@long
table.optimizer.join.null-filter-threshold 1.13@long 1.20@-long 2.0@
table.optimizer.multi-join.enabled ! 2.1@boolean
table.optimizer.multiple-input-enabled 1.13@boolean
table.optimizer.non-deterministic-update.strategy ! 1.16@enum:TRY_RESOLVE|IGNORE
table.optimizer.ptf.max-tables 2.1@integer
table.optimizer.reuse-optimize-block-with-digest-enabled 1.13@boolean
table.optimizer.reuse-sink-enabled ! 2.1@boolean
table.optimizer.reuse-source-enabled ! 1.13@boolean
table.optimizer.reuse-sub-plan-enabled ! 1.13@boolean
table.optimizer.rows-per-local-agg 1.13@long 1.20@-long 2.0@
table.optimizer.runtime-filter.enabled 1.18@boolean
table.optimizer.runtime-filter.max-build-data-size 1.18@memorysize
table.optimizer.runtime-filter.min-filter-ratio 1.18@double
table.optimizer.runtime-filter.min-probe-data-size 1.18@memorysize
table.optimizer.semi-anti-join.build-distinct.ndv-ratio 1.13@double 1.20@-double 2.0@
table.optimizer.shuffle-by-partial-key-enabled 1.13@boolean 1.20@-boolean 2.0@
table.optimizer.skewed-join-optimization.skewed-factor 2.0@double
table.optimizer.skewed-join-optimization.skewed-threshold 2.0@memorysize
table.optimizer.skewed-join-optimization.strategy 2.0@enum:auto|forced|none
table.optimizer.smj.remove-sort-enabled 1.13@boolean 1.20@-boolean 2.0@
table.optimizer.source.aggregate-pushdown-enabled 1.15@boolean 1.20@-boolean 2.0@
table.optimizer.source.predicate-pushdown-enabled 1.13@boolean 1.20@-boolean 2.0@
table.optimizer.source.report-statistics-enabled 1.16@boolean
table.optimizer.sql-to-rel.project.merge.enabled 1.18@>table.optimizer.sql2rel.project-merge.enabled 2.0@
table.optimizer.sql2rel.project-merge.enabled ! 1.18@boolean
table.optimizer.union-all-as-breakpoint-enabled 1.13@boolean
table.plan.compile.catalog-objects 1.15@enum:ALL|SCHEMA|IDENTIFIER
table.plan.force-recompile 1.15@boolean
table.plan.restore.catalog-objects 1.15@enum:ALL|ALL_ENFORCED|IDENTIFIER
table.planner 1.13@enum:BLINK|OLD 1.14@-enum:BLINK|OLD 1.15@
table.resources.download-dir 1.16@string
table.rtas-ctas.atomicity-enabled 1.18@boolean
table.secret-store.kind 2.3@string
table.sql-dialect 1.13@string
task.cancellation-interval 1.13@>task.cancellation.interval
task.cancellation.interval ! 1.13@long 1.20@duration
task.cancellation.timeout ! 1.13@long 1.20@duration
task.cancellation.timers.timeout 1.13@long 1.20@duration
taskmanager.bind-host 1.13@string
taskmanager.collect-sink.port 1.19@integer
taskmanager.cpu.cores 1.13@double
taskmanager.data.bind-port 1.13@integer 1.19@string
taskmanager.data.port 1.13@integer
taskmanager.data.ssl.enabled 1.13@boolean
taskmanager.debug.memory.log 1.13@boolean
taskmanager.debug.memory.log-interval 1.13@long 1.20@duration
taskmanager.debug.memory.logIntervalMs 1.13@>taskmanager.debug.memory.log-interval
taskmanager.debug.memory.startLogThread 1.13@>taskmanager.debug.memory.log
taskmanager.exit-on-fatal-akka-error 1.13@-boolean 2.0@
taskmanager.heap.mb 1.13@-integer 2.0@
taskmanager.heap.size 1.13@-memorysize 2.0@
taskmanager.host 1.13@string
taskmanager.initial-registration-pause 1.13@=taskmanager.registration.initial-backoff 2.0@
taskmanager.jvm-exit-on-oom 1.13@boolean
taskmanager.load-balance.mode 1.19@enum:NONE|SLOTS 2.1@enum:NONE|SLOTS|MIN_RESOURCES 2.2@enum:NONE|SLOTS|MIN_RESOURCES|TASKS
taskmanager.log.path 1.19@string
taskmanager.max-registration-pause 1.13@=taskmanager.registration.max-backoff 2.0@
taskmanager.maxRegistrationDuration 1.13@>taskmanager.registration.timeout
taskmanager.memory.flink.size 1.13@memorysize
taskmanager.memory.framework.heap.size 1.13@memorysize
taskmanager.memory.framework.off-heap.batch-shuffle.size 1.13@memorysize
taskmanager.memory.framework.off-heap.size 1.13@memorysize
taskmanager.memory.jvm-metaspace.size 1.13@memorysize
taskmanager.memory.jvm-overhead.fraction 1.13@float
taskmanager.memory.jvm-overhead.max 1.13@memorysize
taskmanager.memory.jvm-overhead.min 1.13@memorysize
taskmanager.memory.managed.consumer-weights 1.13@string
taskmanager.memory.managed.fraction 1.13@float
taskmanager.memory.managed.size 1.13@memorysize
taskmanager.memory.min-segment-size 1.14@memorysize
taskmanager.memory.network.fraction 1.13@float
taskmanager.memory.network.max 1.13@memorysize
taskmanager.memory.network.min 1.13@memorysize
taskmanager.memory.process.size 1.13@memorysize
taskmanager.memory.segment-size 1.13@memorysize
taskmanager.memory.size 1.13@>taskmanager.memory.managed.size
taskmanager.memory.starting-segment-size 2.0@memorysize
taskmanager.memory.task.heap.size 1.13@memorysize
taskmanager.memory.task.off-heap.size 1.13@memorysize
taskmanager.net.client.connectTimeoutSec 1.13@>taskmanager.network.netty.client.connectTimeoutSec
taskmanager.net.client.numThreads 1.13@>taskmanager.network.netty.client.numThreads 1.20@=taskmanager.network.netty.client.numThreads 2.0@
taskmanager.net.num-arenas 1.13@>taskmanager.network.netty.num-arenas 1.20@=taskmanager.network.netty.num-arenas 2.0@
taskmanager.net.request-backoff.initial 1.13@>taskmanager.network.request-backoff.initial
taskmanager.net.request-backoff.max 1.13@>taskmanager.network.request-backoff.max
taskmanager.net.sendReceiveBufferSize 1.13@>taskmanager.network.netty.sendReceiveBufferSize 1.20@=taskmanager.network.netty.sendReceiveBufferSize 2.0@
taskmanager.net.server.backlog 1.13@>taskmanager.network.netty.server.backlog 1.20@=taskmanager.network.netty.server.backlog 2.0@
taskmanager.net.server.numThreads 1.13@>taskmanager.network.netty.server.numThreads 1.20@=taskmanager.network.netty.server.numThreads 2.0@
taskmanager.net.transport 1.13@>taskmanager.network.netty.transport 1.20@=taskmanager.network.netty.transport 2.0@
taskmanager.network.adaptive-partitioner.enabled 2.3@boolean
taskmanager.network.adaptive-partitioner.max-traverse-size 2.3@integer
taskmanager.network.batch-shuffle.compression.enabled 1.16@boolean 1.20@-boolean 2.0@
taskmanager.network.bind-policy 1.13@string
taskmanager.network.blocking-shuffle.compression.enabled 1.13@boolean 1.16@>taskmanager.network.batch-shuffle.compression.enabled 1.20@=taskmanager.network.batch-shuffle.compression.enabled 2.0@
taskmanager.network.blocking-shuffle.type 1.13@string 1.20@-string 2.0@
taskmanager.network.compression.codec 1.13@string 1.20@enum:NONE|LZ4|LZO|ZSTD
taskmanager.network.detailed-metrics 1.13@boolean
taskmanager.network.hybrid-shuffle.enable-new-mode 1.18@boolean 1.20@-boolean 2.0@
taskmanager.network.hybrid-shuffle.external-remote-tier-factory.class 1.20@string
taskmanager.network.hybrid-shuffle.num-retained-in-memory-regions-max 1.17@long 1.20@-long 2.0@
taskmanager.network.hybrid-shuffle.remote.path 1.18@string
taskmanager.network.hybrid-shuffle.spill-index-region-group-size 1.18@integer 1.20@-integer 2.0@
taskmanager.network.hybrid-shuffle.spill-index-segment-size 1.17@integer 1.18@>taskmanager.network.hybrid-shuffle.spill-index-region-group-size 1.20@=taskmanager.network.hybrid-shuffle.spill-index-region-group-size 2.0@
taskmanager.network.max-num-tcp-connections 1.15@integer 1.20@-integer 2.0@
taskmanager.network.memory.buffer-debloat.enabled 1.14@boolean
taskmanager.network.memory.buffer-debloat.period 1.14@duration
taskmanager.network.memory.buffer-debloat.samples 1.14@integer
taskmanager.network.memory.buffer-debloat.target 1.14@duration
taskmanager.network.memory.buffer-debloat.threshold-percentages 1.14@integer
taskmanager.network.memory.buffers-per-channel 1.13@integer 1.20@-integer 2.0@
taskmanager.network.memory.buffers-request-timeout 1.20@duration
taskmanager.network.memory.exclusive-buffers-request-timeout-ms 1.13@long 1.20@>taskmanager.network.memory.buffers-request-timeout
taskmanager.network.memory.floating-buffers-per-gate 1.13@integer 1.20@-integer 2.0@
taskmanager.network.memory.fraction 1.13@>taskmanager.memory.network.fraction
taskmanager.network.memory.max 1.13@>taskmanager.memory.network.max
taskmanager.network.memory.max-buffers-per-channel 1.13@integer 1.20@-integer 2.0@
taskmanager.network.memory.max-overdraft-buffers-per-gate 1.16@integer 1.20@-integer 2.0@
taskmanager.network.memory.min 1.13@>taskmanager.memory.network.min
taskmanager.network.memory.read-buffer.required-per-gate.max 1.17@integer
taskmanager.network.netty.client.connectTimeoutSec 1.13@integer
taskmanager.network.netty.client.numThreads 1.13@integer 1.20@-integer 2.0@
taskmanager.network.netty.client.tcp.keepCount 1.18@integer
taskmanager.network.netty.client.tcp.keepIdleSec 1.18@integer
taskmanager.network.netty.client.tcp.keepIntervalSec 1.18@integer
taskmanager.network.netty.num-arenas 1.13@integer 1.20@-integer 2.0@
taskmanager.network.netty.sendReceiveBufferSize 1.13@integer 1.20@-integer 2.0@
taskmanager.network.netty.server.backlog 1.13@integer 1.20@-integer 2.0@
taskmanager.network.netty.server.numThreads 1.13@integer 1.20@-integer 2.0@
taskmanager.network.netty.transport 1.13@string 1.20@-string 2.0@
taskmanager.network.numberOfBuffers 1.13@-integer 2.0@
taskmanager.network.partition-request-timeout 1.19@duration
taskmanager.network.request-backoff.initial 1.13@integer
taskmanager.network.request-backoff.max 1.13@integer
taskmanager.network.retries 1.13@integer
taskmanager.network.sort-shuffle.min-buffers 1.13@integer
taskmanager.network.sort-shuffle.min-parallelism 1.13@integer 1.20@-integer 2.0@
taskmanager.network.tcp-connection.enable-reuse-across-jobs 1.15@boolean
taskmanager.numberOfTaskSlots 1.13@integer
taskmanager.refused-registration-pause 1.13@=taskmanager.registration.refused-backoff 2.0@
taskmanager.registration.initial-backoff 1.13@-duration 2.0@
taskmanager.registration.max-backoff 1.13@-duration 2.0@
taskmanager.registration.refused-backoff 1.13@-duration 2.0@
taskmanager.registration.timeout 1.13@duration
taskmanager.resource-id 1.13@string
taskmanager.rpc.bind-port 1.13@integer
taskmanager.rpc.port 1.13@string
taskmanager.runtime.fs-timeout 1.19@duration
taskmanager.runtime.fs_timeout 1.19@>taskmanager.runtime.fs-timeout
taskmanager.runtime.hashjoin-bloom-filters 1.13@boolean
taskmanager.runtime.large-record-handler 1.13@boolean
taskmanager.runtime.max-fan 1.13@integer
taskmanager.runtime.sort-spilling-threshold 1.13@float
taskmanager.slot.timeout 1.13@duration
taskmanager.state.local.root-dirs 1.13@string 1.20@>execution.checkpointing.local-backup.dirs
taskmanager.system-out.log.cache-upper-size 1.19@memorysize
taskmanager.system-out.log.thread-name.enabled 1.19@boolean
taskmanager.system-out.mode 1.19@enum:DEFAULT|LOG|IGNORE
taskmanager.tmp.dirs 1.13@>io.tmp.dirs
timerservice.exceptional.shutdown.timeout 1.13@>task.cancellation.timers.timeout
traces.checkpoint.span-detail-level 2.2@enum:SPAN_PER_CHECKPOINT|SPAN_PER_CHECKPOINT_WITH_TASKS|CHILDREN_SPANS_PER_TASK|CHILDREN_SPANS_PER_SUBTASK
traces.report-events-as-spans 1.20@-boolean 2.2@
traces.reporters 1.19@string
web.access-control-allow-origin 1.13@string
web.adaptive-scheduler.rescale-history.size 2.3@integer
web.address 1.13@=rest.bind-address
web.backpressure.cleanup-interval 1.13@-integer 2.0@
web.backpressure.delay-between-samples 1.13@-integer 2.0@
web.backpressure.num-samples 1.13@-integer 2.0@
web.backpressure.refresh-interval 1.13@-integer 2.0@
web.cancel.enable 1.14@boolean
web.checkpoints.history 1.13@integer
web.exception-history-size 1.13@integer
web.history 1.13@integer
web.log.path 1.13@string
web.port 1.13@>rest.bind-port|rest.port
web.refresh-interval 1.13@long 1.20@duration
web.rescale.enable 1.18@boolean
web.ssl.enabled 1.13@-boolean 2.0@
web.submit.enable 1.13@boolean
web.timeout 1.13@long 1.20@duration
web.tmpdir 1.13@string
web.upload.dir 1.13@string
workflow-scheduler.type 1.20@string
yarn.security.kerberos.additionalFileSystems 1.16@>security.kerberos.access.hadoopFileSystems
zookeeper.sasl.disable 1.13@boolean
zookeeper.sasl.login-context-name 1.13@string
zookeeper.sasl.service-name 1.13@string
`;
