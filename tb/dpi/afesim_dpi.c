#include "dpi/afesim_dpi.h"

#include <inttypes.h>
#include <stdlib.h>

#include "afesim/error.h"
#include "afesim/part.h"

typedef struct instance {
    const afesim_part *part;
    const afesim_module *module;
    uint32_t inputs[AFESIM_MAX_PINS];
    uint32_t outputs[AFESIM_MAX_PINS];
    max_align_t state[];
} instance;

/* The simulator copies the text before the next call. */
static _Thread_local afesim_error error;

#define REFUSAL(...) ((void)afesim_fail(&error, __VA_ARGS__), error.message)

static instance *power_up(const afesim_part *part, const afesim_module *module) {
    instance *const self = calloc(1, sizeof *self + module->model->state_size);
    if (self != NULL) {
        self->part = part;
        self->module = module;
        for (size_t i = 0; i < module->input_count; i++) {
            self->inputs[i] = module->inputs[i].idle;
        }
        module->model->reset(self->state, self->inputs, self->outputs);
    }
    return self;
}

const char *afesim_dpi_open(const char *module, void **model) {
    *model = NULL;
    for (size_t i = 0; afesim_part_at(i) != NULL; i++) {
        const afesim_module *const found = afesim_module_find(afesim_part_at(i), module);
        if (found != NULL) {
            *model = power_up(afesim_part_at(i), found);
            return *model != NULL ? "" : "out of memory";
        }
    }
    return REFUSAL("no part has a module '%s'", module);
}

void afesim_dpi_close(void *model) {
    free(model);
}

const char *afesim_dpi_stage(void *model, const char *pin, uint32_t level) {
    instance *const self = model;
    const int32_t input = afesim_input_find(self->module, pin);
    if (input < 0) {
        return REFUSAL("%s has no input '%s'", self->module->name, pin);
    }
    const uint8_t width = self->module->inputs[input].width;
    if ((uint64_t)level >> width != 0) {
        return REFUSAL("0x%" PRIx32 " does not fit the %u-bit input %s of %s", level, width, pin,
                       self->module->name);
    }
    self->inputs[input] = level;
    return "";
}

void afesim_dpi_step(void *model) {
    instance *const self = model;
    self->module->model->step(self->state, self->inputs, self->outputs);
}

const char *afesim_dpi_get(void *model, const char *pin, uint32_t *level) {
    const instance *const self = model;
    const int32_t output = afesim_output_find(self->module, pin);
    *level = output < 0 ? 0 : self->outputs[output];
    return output < 0 ? REFUSAL("%s has no output '%s'", self->module->name, pin) : "";
}

const char *afesim_dpi_peek(void *model, const char *field, uint32_t *value) {
    const instance *const self = model;
    const afesim_field *const found = afesim_field_find(&self->part->registers, field);
    *value = 0;
    if (found == NULL) {
        return REFUSAL("the %s has no field '%s'", self->part->title, field);
    }
    const uint16_t word = self->module->model->peek(self->state, afesim_field_address(found->id));
    *value = afesim_field_extract(found->id, word);
    return "";
}
