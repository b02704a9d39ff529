# Copy this to .github/workflows/, and set the repository variable ONEBIT_GIT to onebit's git URL.
name: verify
on: [push, pull_request]

jobs:
  verify:
    runs-on: ubuntu-latest
    env:
      ONEBIT_GIT: ${{ vars.ONEBIT_GIT }}
      # What to verify: order2, order8 or your design file.
      MODULATOR: order8
      # What to measure: your own Verilog, its clock, and the SINAD that it must keep.
      # As it stands, that is the core which the step before exports.
      SOURCES: cores/onebit_modulator.v
      CLOCK: 7.056M
      SINAD: 80
    steps:
      - uses: actions/checkout@v4
      - uses: actions/cache@v4
        with:
          path: |
            ~/.cargo/bin/onebit
            ~/.cargo/.crates*
            ~/.cache/onebit
          key: onebit-${{ github.run_id }}
          restore-keys: onebit-
      - name: Install
        run: |
          sudo apt-get update
          sudo apt-get install -y verilator g++
          cargo install --locked --git "$ONEBIT_GIT" onebit
      - name: Verify
        # Any mismatch or underrun makes the exit code 1, and so fails the job.
        run: |
          onebit tone tone.wav
          onebit verify tone.wav --modulator "$MODULATOR" --json > verify.json
      - name: Export
        run: onebit verilog modulator --modulator "$MODULATOR" --out cores --force
      - name: Measure
        # So does a figure that is missed, or an output that lacks the tone.
        run: |
          onebit measure $SOURCES --clock "$CLOCK" --require "sinad>=$SINAD" \
            --junit measure.xml --report measure.html
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: verify
          path: |
            verify.json
            measure.xml
            measure.html
