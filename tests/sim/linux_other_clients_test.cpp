#include "core/sim/ethernet_module.h"
#include "tests/support/wait.h"

#include <QProcess>
#include <QThread>

#include <gmock/gmock.h>
#include <modbus/modbus.h>

#include <array>
#include <future>

namespace dam::sim {
namespace {

std::string runMbpoll(const EthernetModule &module, const QString &options, const QStringList &values = {})
{
    QProcess mbpoll;
    mbpoll.setProcessChannelMode(QProcess::MergedChannels);
    const QStringList common = {"-1", "-o", "10", "-p", QString::number(module.port())};
    mbpoll.start("mbpoll", common + options.split(' ') + QStringList("127.0.0.1") + values);
    EXPECT_TRUE(test::waitUntil([&] { return mbpoll.state() == QProcess::NotRunning; }));
    return mbpoll.readAll().simplified().toStdString();
}

TEST(SimOtherClients, MbpollReadsAndWrites)
{
    using testing::HasSubstr;
    const auto module = makeEthernetModule("DAM-E3025");
    ASSERT_TRUE(module->listen());
    EXPECT_THAT(runMbpoll(*module, "-t 0 -r 3", {"1"}), HasSubstr("Written 1"));
    EXPECT_EQ(module->peek(3), 1);
    EXPECT_THAT(runMbpoll(*module, "-t 4 -r 131", {"1"}), HasSubstr("Written 1"));
    module->addPulses(1, 70'000);
    EXPECT_THAT(runMbpoll(*module, "-t 4:int -r 65"), HasSubstr("[65]: 70000"));
    EXPECT_THAT(runMbpoll(*module, "-t 4 -r 13"), HasSubstr("Illegal data address"));
}

// libmodbus blocks, so the module runs on a thread of its own.
TEST(SimOtherClients, LibmodbusTalksToAModuleOnAWorkerThread)
{
    std::promise<quint16> port;
    const std::unique_ptr<QThread> worker(QThread::create([&port] {
        const auto module = makeEthernetModule("DAM-E3025");
        module->setInput(6, true);
        QEventLoop loop;
        module->listen();
        QTimer::singleShot(0, [&] { port.set_value(module->port()); });
        loop.exec();
    }));
    worker->start();

    modbus_t *client = modbus_new_tcp("127.0.0.1", port.get_future().get());
    modbus_set_response_timeout(client, 20, 0);
    EXPECT_EQ(modbus_connect(client), 0);
    const std::array<uint8_t, 5> relays = {1, 0, 0, 1, 1};
    std::array<uint8_t, 5> bits{};
    EXPECT_EQ(modbus_write_bits(client, 0, 5, relays.data()), 5);
    EXPECT_EQ(modbus_read_bits(client, 0, 5, bits.data()), 5);
    EXPECT_EQ(bits, relays);
    EXPECT_EQ(modbus_read_input_bits(client, 1, 5, bits.data()), 5);
    EXPECT_THAT(bits, testing::ElementsAre(0, 0, 0, 0, 1));
    const std::array<uint16_t, 2> widths = {200, 60'000};
    std::array<uint16_t, 2> words{};
    EXPECT_EQ(modbus_write_registers(client, 2, 2, widths.data()), 2);
    EXPECT_EQ(modbus_read_registers(client, 2, 2, words.data()), 2);
    EXPECT_EQ(words, widths);
    EXPECT_EQ(modbus_read_input_registers(client, 256, 2, words.data()), -1);
    EXPECT_EQ(errno, EMBXILADD);
    modbus_close(client);
    modbus_free(client);

    worker->quit();
    worker->wait();
}

} // namespace
} // namespace dam::sim
