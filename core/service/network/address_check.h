#pragma once

#include "core/device/sighting.h"

namespace dam {

struct AddressCheck {
    bool isKnownFree = false; // the user's word. It outweighs only an answer that may be a router's
    QString goneMac;          // of the module that had the address
    Tell tell;
};

// Whether the module may have that address. An answer that may be a router's fails with Cause::InDoubt.
Task<Result<>> checkAddressIsFree(Device device, Target target, AddressCheck check);

// As checkAlone(), for the module's present address.
Task<Result<QStringList>> checkIsAlone(Device device);

} // namespace dam
