#pragma once

#include "core/sim/ethernet_module.h"
#include "core/sim/serial_bus.h"
#include "tests/storm/feed_gaps.h"
#include "tests/storm/weather.h"
#include "tests/storm/witness.h"

namespace dam::test {

struct Tally {
    bool storming = false;
    qint64 requests = 0;
    std::map<Trouble, int> troubles;
};

// A simulated module in the storm. Its inputs change before every request, and it fails the test if it gets a
// write twice.
class Victim : public QObject
{
public:
    QString model;
    QString target;
    std::vector<Witness> witnesses;       // the first is of points that are recorded
    std::function<QString(int)> nthWrite; // no two of any ten in a row are alike
    int writesSeen = 0;
    bool holdsLastWrite = false; // it was executed, and no outage came since
    FeedGaps feedGaps;
    // A setting that each reboot loses, if any, and a PLC's way to switch it on again.
    QString volatileSetting;
    std::function<void()> putBack;

    virtual void setPowered(bool powered) = 0;

protected:
    Victim(unsigned seed, Tally &tally) : m_weather(seed), m_tally(tally) {}

    sim::Fault meet(const QByteArray &request, bool isWrite, bool serial);
    virtual void stirInputs() = 0;
    // Begins an outage, and gives what ends it.
    virtual std::function<void()> strike(Trouble trouble) = 0;

    Weather m_weather;

private:
    sim::Fault draw(bool serial);

    Tally &m_tally;
    QByteArrayList m_lastWrites;
    bool m_struck = false;
};

std::unique_ptr<Victim> ethernetVictim(const QString &model, int serial, unsigned seed, Tally &tally);
// Two stations on one bus.
std::vector<std::unique_ptr<Victim>> serialVictims(unsigned seed, Tally &tally);

} // namespace dam::test
