#pragma once

#include "app/cli/command_engine.h"
#include "core/service/network/network.h"
#include "core/service/network/temporary_address.h"

// What the commands that give a module an address have in common.
namespace dam::cli {

constexpr Parameter adapterParameter{
    "--adapter", Parameter::One,
    "Get administrator rights to use ARP, and to give this adapter the temporary addresses that it needs",
    "NAME"};
constexpr Parameter addressIsFreeParameter{
    "--address-is-free", Parameter::Flag, "Continue if what answers at the new address may be only a router"};

// Comes before the first connect: with --adapter, that reaches the module until the command ends. With
// rights, an old ARP entry is dropped, and two devices at the address end the command.
Task<> prepareWayTo(Arguments arguments, CommandEngine *engine, Target target);
// With --adapter, makes that reach where modules are, and where they will be.
Task<> useAdapter(Arguments arguments, CommandEngine *engine, Subnet present, QList<NetworkBlock> planned);
// For the address of a plan that has been checked and agreed to.
Task<> useAdapterFor(Arguments arguments, CommandEngine *engine, std::optional<NetworkPlan> plan);

// It prints the reason for a wait.
Tell noteWaits(CommandEngine &engine);
AddressCheck addressCheckFrom(const Arguments &arguments, CommandEngine &engine);

} // namespace dam::cli
