#include "picture/pixels/settings.h"

#include <stdlib.h>
#include <string.h>

#include "afesim/run.h"
#include "base/names.h"
#include "base/pair_list.h"
#include "base/spelling.h"
#include "scenario/statement.h"

bool afesim_play_setup_into(const afesim_scenario *setup, const afesim_part *part, void *state,
                            afesim_input_files *inputs, afesim_error *error) {
    const afesim_module *const module = part->modules;
    if (setup->part != part) {
        return afesim_fail(error, "the set-up is about the %s, not the %s", setup->part->title,
                           part->title);
    }
    afesim_scenario on_any_module = *setup;
    on_any_module.only = NULL;
    afesim_run *const run = afesim_run_new(&on_any_module, module, 1, error);
    if (run == NULL) {
        return false;
    }
    while (afesim_run_step(run) == AFESIM_RUN_STEPPED) {
    }
    bool fine = afesim_run_step(run) == AFESIM_RUN_FINISHED ||
                afesim_fail(error, "%s", afesim_run_unmet(run));
    memcpy(state, afesim_run_model_state(run), module->model->state_size);
    afesim_run_free(run);
    for (size_t i = 0; fine && i < setup->inputs.count; i++) {
        fine = afesim_inputs_add(inputs, &setup->inputs.items[i].status, "the set-up", error);
    }
    return fine;
}

typedef struct setting {
    const afesim_part *part;
    afesim_known_registers *registers;
} setting;

static bool take_field(void *context, const char *name, char *typed, afesim_error *error) {
    const afesim_part *const part = ((const setting *)context)->part;
    afesim_known_registers *const registers = ((const setting *)context)->registers;
    const afesim_field *const field = afesim_field_find(&part->registers, name);
    if (field == NULL) {
        return afesim_fail(error, "the %s has no field '%.80s'; 'afesim regs' lists them",
                           part->title, name);
    }
    char *end = NULL;
    const unsigned long value = strtoul(typed, &end, afesim_after(typed, "0x") != NULL ? 16 : 10);
    if (!afesim_is_digit(*typed) || *end != '\0' || value > afesim_field_max(field->id)) {
        return afesim_fail(error, "%s takes a number from 0 to %u, not '%.80s'", field->name,
                           afesim_field_max(field->id), typed);
    }
    const uint16_t address = afesim_field_address(field->id);
    registers->words[address] =
        afesim_field_insert(field->id, registers->words[address], (uint16_t)value);
    registers->known[address] |= afesim_field_mask(field->id);
    return true;
}

bool afesim_set_fields(const afesim_part *part, const char *fields,
                       afesim_known_registers *registers, afesim_error *error) {
    return fields == NULL || afesim_take_pairs(fields, "--set takes FIELD=VALUE", take_field,
                                               &(setting){part, registers}, error);
}
