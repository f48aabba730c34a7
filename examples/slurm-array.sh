#!/usr/bin/env bash
# One shard for each task of a Slurm array. From a folder where smobench is installed:
#   npx smobench data fetch torres-csmo
#   job=$(sbatch --parsable slurm-array.sh torres-csmo --profile full)
#   sbatch --dependency="afterany:$job" --wrap 'npx smobench merge shards/*'
# A task that is submitted again resumes where it was stopped. Add --exclusive if the times matter.
#SBATCH --array=1-32
#SBATCH --cpus-per-task=4
#SBATCH --mem=8G
#SBATCH --time=24:00:00
set -euo pipefail

# Set SHARDS when you submit only part of the array again.
npx smobench run "$@" --offline \
  --shard "$SLURM_ARRAY_TASK_ID/${SHARDS:-$SLURM_ARRAY_TASK_COUNT}" --results "shards/$SLURM_ARRAY_TASK_ID" \
  --jobs "$SLURM_CPUS_PER_TASK" --memory "$((SLURM_MEM_PER_NODE * 3 / 4))"
