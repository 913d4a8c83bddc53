#!/bin/bash
# One shard for each task of a job array. docs/cluster.md shows how to submit it.
# Usage: sbatch --array=1-K array.sbatch K ALLOT COMMAND...
#SBATCH --job-name=allot
#SBATCH --cpus-per-task=8
#SBATCH --mem=4G
#SBATCH --time=24:00:00
#SBATCH --requeue
#SBATCH --output=allot-%A-%a.log
set -eu

# K is given, and not read from Slurm, so that a few shards can be submitted again.
shards=$1
shift
export JAVA_OPTS=${JAVA_OPTS:--Xmx3g}
# With exec, Slurm's SIGTERM reaches allot, which saves before it ends.
exec "$@" --shard "$SLURM_ARRAY_TASK_ID/$shards" --threads "${SLURM_CPUS_PER_TASK:-1}"
