# docs/rules.md is committed, so that docs/ works alone. Our own sequences must keep every rule.
CHECKS += rules-fresh rules-kept

.PHONY: rules rules-fresh rules-kept
$(BUILD)/rules.md: $(AFESIM)
	$(Q)$< check --list >$@

rules: $(BUILD)/rules.md ## remake docs/rules.md from the rules.def files
	$(Q)cmp -s $< docs/rules.md || cp $< docs/rules.md

rules-fresh: $(BUILD)/rules.md
	$(Q)cmp -s $< docs/rules.md || { echo "docs/rules.md is stale: run 'make rules'"; exit 1; }

rules-kept: $(AFESIM) $(DRIVER_SCENARIOS_MADE)
	$(Q)set -e; for file in $(AFESIM_PARTS:%=tb/scenarios/%/power_up.scn) $(DRIVER_SCENARIOS)/*/*.scn; do \
	    $< check --quiet $$file >$(BUILD)/rules-kept.txt || { cat $(BUILD)/rules-kept.txt; exit 1; }; done
	@echo 'rules-kept: the power-up scenarios and the drivers break no rule'
