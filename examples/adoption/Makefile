# Checks an Ada project, and repeats only what a change has made stale. It is safe under make -j.
#
#   make            check format, rules and limits
#   make metrics    write $(OUT)/metrics.csv
#   make SCENARIO=-XBUILD=release

PROJECT  ?= $(firstword $(wildcard *.gpr))
SCENARIO ?=
LIMITS   ?= --max cyclomatic_complexity=15
OUT      ?= obj/adapipe

SHELL       := bash
.SHELLFLAGS := -o pipefail -c
.DELETE_ON_ERROR:

INPUT    := -P $(PROJECT) $(SCENARIO)
BASELINE := $(if $(wildcard ada.baseline),--baseline ada.baseline --history added)

SOURCES  := $(shell ada-gpr-parse $(INPUT) --language ada --format files)
TREE     := $(shell ada-gpr-parse $(INPUT) --language ada --format files -U)
ifneq ($(.SHELLSTATUS),0)
  $(error cannot list the sources of $(PROJECT))
endif

FORMATS  := $(SOURCES:%=$(OUT)/files/%.format)
MEASURES := $(SOURCES:%=$(OUT)/files/%.metric)

# Saves a tool's records under the target's name, whole or not at all. Status 1 means findings, and check judges those.
SAVE = > $@.part || [ $$? -eq 1 ] && mv $@.part $@

# Keeps standard input as the target, and its time stamp too if nothing has changed.
REMEMBER = { mkdir -p $(@D) && cat > $@.part && { cmp -s $@.part $@ && rm $@.part || mv $@.part $@; }; }

.PHONY: check metrics clean FORCE

check: $(FORMATS) $(MEASURES) $(OUT)/lint
	@ada-msg-fmt $^ --dedupe --rerank id=missing-unit:info $(BASELINE) --fail-on style --format gnu

metrics: $(OUT)/metrics.csv

# These change when a project file, the scenario or a limit does, and when a source comes or goes.
$(OUT)/settings: FORCE
	@{ echo '$(LIMITS)'; ada-gpr-parse $(INPUT) --exclude '*'; } | $(REMEMBER)

$(OUT)/sources: FORCE
	@ada-gpr-parse $(INPUT) -U --format files | $(REMEMBER)

$(OUT)/files/%.format: % $(OUT)/settings $(wildcard .editorconfig)
	@mkdir -p $(@D)
	ada-pp $< $(INPUT) --check $(SAVE)

$(OUT)/files/%.metric: % $(OUT)/settings
	@mkdir -p $(@D)
	ada-metric $< $(INPUT) $(LIMITS) $(SAVE)

# A finding in one file can rest on any other, so these two tools see the whole project at once.
$(OUT)/lint: $(TREE) $(OUT)/settings $(OUT)/sources $(wildcard *.rules)
	ada-check $(INPUT) --show-suppressed --pass > $@.rules || [ $$? -eq 1 ]
	ada-analyze --show-suppressed < $@.rules $(SAVE)

$(OUT)/metrics.csv: $(MEASURES) $(OUT)/sources
	@cat $(MEASURES) | ada-metric --merge --format csv $(SAVE)

clean:
	rm -rf $(OUT)
