#pragma once

#include "ui/controls/banner.h"
#include "ui/state/workspace_model.h"

// All stations of a bus share its serial settings, so a change for one is a change for all.
namespace dam::ui {

// What giving `module` this connection does to the other stations, by name. Empty if it affects none.
QStringList busChangeWarnings(const Module &module, const Connection &wanted);

// Changes how we talk to a station, after asking if that affects others, and then tells whether it answers.
class Reconnection : public Banner
{
public:
    explicit Reconnection(Module *module);

    void connectWith(int station, const SerialSettings &serial);

private:
    void apply(const Connection &connection);
    void report();

    QPointer<Module> m_module;
    bool m_verifying = false;
};

} // namespace dam::ui
