#!/bin/bash
# sbatch cluster.sbatch encoding.lp instance.lp
#SBATCH --nodes=4
#SBATCH --ntasks-per-node=2
#SBATCH --cpus-per-task=8
#SBATCH --time=01:00:00

# bvasp's own limit comes before Slurm's, so that the best answer set is printed.
srun --mpi=pmix --cpus-per-task="$SLURM_CPUS_PER_TASK" \
    bvasp-mpi -t "$SLURM_CPUS_PER_TASK" --time-limit=3500 -q1 "$@"
