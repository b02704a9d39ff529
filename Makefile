# Each target first installs what it needs on Debian or Ubuntu, and elsewhere names it.
.PHONY: demo test test-long bench orders dacs decimators

# The name reaches the script through the environment, so make and the shell leave it alone.
demo: export DEMO_FILE := $(value FILE)
unexport FILE
demo:
	@scripts/setup.sh demo
	cargo build --release --locked
	@scripts/demo.sh

test:
	@scripts/setup.sh test
	cargo test --workspace --locked

test-long:
	@scripts/setup.sh long
	cargo test --workspace --locked --tests -- --ignored long_
	scripts/check-install.sh
	fuzz/run.sh

orders:
	@scripts/setup.sh test
	cargo run --locked --example orders -- docs/figures.md

dacs:
	@scripts/setup.sh test
	cargo run --locked --example dacs -- docs/figures.md

decimators:
	@scripts/setup.sh test
	cargo run --locked --example decimators -- docs/figures.md

bench:
	@scripts/setup.sh test
	cargo bench --locked -p onebit --bench '*'
	cargo bench --locked -p onebit-python --bench '*'
