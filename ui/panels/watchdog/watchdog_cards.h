#pragma once

#include "ui/controls/banner.h"
#include "ui/state/draft.h"
#include "ui/widgets/layout.h"

namespace dam::ui {

// The watchdog's state, our feeding, and the test.
Card *watchdogLiveCard(Module *module);
// Its enable and timeout.
Card *watchdogSettingsCard(Draft *draft);

// Stops feeding, waits for the trip, and tells whether the relays went to their safe states.
class WatchdogTest : public Banner
{
    Q_OBJECT

public:
    explicit WatchdogTest(Module *module);

    void start();

private:
    void look();
    void reportTrip();

    Module *m_module;
    QElapsedTimer m_unfed;
    bool m_sawTrip = false;
};

} // namespace dam::ui
