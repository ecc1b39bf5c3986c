#pragma once

#include "core/base/user_folders.h"

// What the window remembers outside any workspace.
namespace dam::ui {

// Where a new module, or one after an INIT* reset, is looked for.
inline QString factoryAddress()
{
    return userSettings().value("field/factory_address", "192.168.2.80").toString();
}

inline void setFactoryAddress(const QString &target)
{
    userSettings().setValue("field/factory_address", target);
}

} // namespace dam::ui
