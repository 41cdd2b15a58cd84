# On Debian and Ubuntu every target sets up what it needs: system packages by apt, the rest in .venv.

SYSTEM_PYTHON ?= /usr/bin/python3
PYTHON := .venv/bin/python
PACKAGES := qgis python3-qgis qgis-providers python3-gdal python3-numpy python3-venv \
	xvfb xauth fonts-dejavu-core
SUDO := $(if $(filter 0,$(shell id -u)),,sudo)

.PHONY: setup system-packages test lint demo package install bench

setup: .venv/.ready

system-packages:
	@command -v dpkg-query >/dev/null || { echo "No apt here: install QGIS with its Python bindings yourself."; exit 0; }; \
	missing=""; \
	for package in $(PACKAGES); do \
		dpkg-query -W -f='$${db:Status-Status}\n' $$package 2>/dev/null | grep -qx installed || missing="$$missing $$package"; \
	done; \
	[ -z "$$missing" ] || { \
		echo "Installing$$missing"; \
		$(SUDO) apt-get update; \
		$(SUDO) env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends $$missing; }

# GDAL's bindings work only with the system's numpy, so pip is told to keep that very version.
.venv/.ready: pyproject.toml | system-packages
	$(SYSTEM_PYTHON) -m venv --system-site-packages .venv
	$(PYTHON) -m pip install --quiet --editable '.[dev]' \
		"numpy==$$($(SYSTEM_PYTHON) -s -c 'import numpy; print(numpy.__version__)')"
	touch $@

test: setup
	$(PYTHON) -m pytest

# mypy needs the package's folder to bear its name, which a checkout need not.
lint: setup
	.venv/bin/ruff check .
	.venv/bin/ruff format --check .
	@links=$$(mktemp -d) && trap 'rm -r "$$links"' EXIT && ln -s "$(CURDIR)" "$$links/isophone" && cd "$$links" && \
		"$(CURDIR)/.venv/bin/mypy" --config-file isophone/pyproject.toml --cache-dir "$(CURDIR)/.mypy_cache" -p isophone

demo: setup
	$(PYTHON) tools/demo.py

package: setup
	$(PYTHON) tools/package.py

install: setup
	$(PYTHON) tools/install.py

bench: setup
	$(PYTHON) benchmarks/run.py
