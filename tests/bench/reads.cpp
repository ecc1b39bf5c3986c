#include "tests/bench/jobs.h"

#include "core/device/endpoint.h"

#include <QCoreApplication>
#include <QTcpServer>

#include <modbus/modbus.h>

namespace dam::workspace {
namespace {

constexpr int readCount = 30'000;
constexpr int readWords = 12;

Task<> readBackToBack(Endpoint channel)
{
    const Span span{modbus(30257), readWords};
    for (int i = 0; i < readCount; ++i) {
        const Result<Words> words = co_await readSpan(channel, span);
        if (!words)
            qFatal("%s", qPrintable(words.error().message));
    }
    channel.link->close();
    QCoreApplication::exit();
}

} // namespace

void serve()
{
    QTcpServer probe;
    probe.listen(QHostAddress::LocalHost);
    const quint16 port = probe.serverPort();
    probe.close();
    modbus_t *server = modbus_new_tcp("127.0.0.1", port);
    modbus_mapping_t *registers = modbus_mapping_new(0, 0, 0, 512);
    int listener = modbus_tcp_listen(server, 1);
    std::printf("%d\n", port);
    std::fflush(stdout);
    uint8_t request[MODBUS_TCP_MAX_ADU_LENGTH];
    while (modbus_tcp_accept(server, &listener) >= 0) {
        for (int size = 0; (size = modbus_receive(server, request)) >= 0;)
            modbus_reply(server, request, size, registers);
        modbus_close(server);
    }
}

void reads(quint16 port)
{
    const Connection connection{{"127.0.0.1", port}};
    QElapsedTimer timer;
    timer.start();
    readBackToBack(makeEndpoint(makeLink(connection), connection));
    QCoreApplication::exec();
    const double ours = readCount * 1000.0 / double(timer.restart());

    modbus_t *client = modbus_new_tcp("127.0.0.1", port);
    modbus_connect(client);
    uint16_t words[readWords];
    for (int i = 0; i < readCount; ++i) {
        if (modbus_read_input_registers(client, 256, readWords, words) != readWords)
            qFatal("libmodbus failed");
    }
    std::printf("%.0f %.0f\n", ours, readCount * 1000.0 / double(timer.elapsed()));
    modbus_close(client);
    modbus_free(client);
}

} // namespace dam::workspace
