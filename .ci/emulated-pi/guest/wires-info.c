// What the kernel's modpost would write for wires.c. build-guest lists the symbols' checksums in versions.h.
#define INCLUDE_VERMAGIC
#include <linux/module.h>
#include <linux/vermagic.h>

MODULE_INFO(vermagic, VERMAGIC_STRING);
MODULE_INFO(name, KBUILD_MODNAME);

__visible struct module __this_module __section(".gnu.linkonce.this_module") = {
	.name = KBUILD_MODNAME,
	.init = init_module,
};

static const struct modversion_info versions[] __used __section("__versions") = {
#include "versions.h"
};
