# What scripts/setup needs, from conda-forge, for Linux systems other than Debian and for users without root:
#   conda env create --file environment.yml && conda activate bvasp && scripts/setup
name: bvasp
channels:
  - conda-forge
  - nodefaults
dependencies:
  - binutils
  - cadical
  - clingo
  - cmake
  - coin-or-clp
  - fmt
  - gxx
  - libabseil
  # Clp links a BLAS that bvasp never calls. OpenBLAS would reserve memory for it, which --memory-limit counts.
  - libblas=*=*netlib
  - libboost-headers
  - make
  - nauty
  - nlohmann_json
  - zlib
  # For scripts/setup --test.
  - coin-or-cbc
  - gmock
  - gtest
  - openmpi
  - python>=3.11
  - rapidcheck
  - time
