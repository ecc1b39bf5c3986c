#include "core/service/commission/commission.h"
#include "core/workspace/recorded_points.h"
#include "tests/support/damctl.h"
#include "tests/support/field.h"

#include <QAbstractSocket>

#include <gmock/gmock.h>

namespace dam::test {
namespace {

TEST(Safeguards, AReadBackFromAnotherModuleVerifiesNothing)
{
    for (const bool sameModule : {true, false}) {
        const auto module = startModule("E3025");
        const Device device = deviceAt(module->target());
        // The connection ends right after the write's reply, before the read-back is sent.
        module->setFaults([&](const QByteArray &pdu) {
            if (pdu[0] == 5 && !sameModule)
                module->setEeprom(0, 17, "x");
            return sim::Fault();
        });
        QObject::connect(
            device.endpoint.link.get(), &Link::frame, module.get(),
            [&](const Frame &frame) {
                if (frame.direction == Frame::Direction::Received && frame.bytes.mid(7, 1) == "\x05")
                    device.endpoint.link->findChild<QAbstractSocket *>()->abort();
            },
            Qt::QueuedConnection);
        EXPECT_EQ(outcomesOf(writeTo(device, "relay1=on")), sameModule ? "verified" : "unknown");
        EXPECT_EQ(module->writes().size(), 1);
    }
}

} // namespace
} // namespace dam::test
