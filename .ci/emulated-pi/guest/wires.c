// What is connected to the header's inputs. QEMU's GPIOs read back what was last written and raise no interrupts, so
// this module answers the driver's reads of inputs and runs their handlers. An input starts high.
//
//   echo GPIO LEVEL > /sys/module/wires/parameters/level    a button, one line of a knob, or a module's busy flag
//   echo ROW COLUMN > /sys/module/wires/parameters/key      closes that key of a keypad; -1 -1 opens it
#include <linux/gpio/driver.h>
#include <linux/interrupt.h>
#include <linux/irqdesc.h>
#include <linux/module.h>

#define HEADER_GPIOS 28

static struct gpio_chip *chip;
static int (*real_get)(struct gpio_chip *, unsigned int);
static void (*real_set)(struct gpio_chip *, unsigned int, int);

static bool low[HEADER_GPIOS];
static int row = -1, column = -1;

static int get(struct gpio_chip *self, unsigned int gpio)
{
	if (gpio >= HEADER_GPIOS || self->get_direction(self, gpio) != GPIO_LINE_DIRECTION_IN)
		return real_get(self, gpio);
	return gpio == column ? real_get(self, row) : !low[gpio];
}

static void raise_edge(int gpio)
{
	int irq = irq_find_mapping(chip->irq.domain, gpio);

	if (irq && irq_has_action(irq))
		generic_handle_irq_safe(irq);
}

// Through a closed key, driving the row makes an edge on the column.
static void set(struct gpio_chip *self, unsigned int gpio, int level)
{
	bool changes_column = gpio == row && real_get(self, gpio) != !!level;

	real_set(self, gpio, level);
	if (changes_column)
		raise_edge(column);
}

static int set_level(const char *text, const struct kernel_param *parameter)
{
	unsigned int gpio, level;

	if (sscanf(text, "%u %u", &gpio, &level) != 2 || gpio >= HEADER_GPIOS)
		return -EINVAL;
	if (low[gpio] != !level) {
		low[gpio] = !level;
		raise_edge(gpio);
	}
	return 0;
}

static int set_key(const char *text, const struct kernel_param *parameter)
{
	int opened = column;

	if (sscanf(text, "%d %d", &row, &column) != 2)
		return -EINVAL;
	raise_edge(column >= 0 ? column : opened);
	return 0;
}

static const struct kernel_param_ops level_ops = { .set = set_level };
static const struct kernel_param_ops key_ops = { .set = set_key };
module_param_cb(level, &level_ops, NULL, 0200);
module_param_cb(key, &key_ops, NULL, 0200);

static int is_on_header(struct gpio_chip *candidate, void *unused)
{
	return !strcmp(candidate->label, "pinctrl-bcm2835");
}

int init_module(void)
{
	chip = gpiochip_find(NULL, is_on_header);
	if (!chip)
		return -ENODEV;
	real_get = chip->get;
	real_set = chip->set;
	chip->get = get;
	chip->set = set;
	return 0;
}

// The kernel lends its GPIO and interrupt functions only to a module with such a tag.
MODULE_LICENSE("GPL");
