#pragma once

#include <QObject>

#include <functional>

// Running the privileged tool beside this program, which itself never asks for privilege.
namespace dam {

// Whether the tool would start without the system's prompt.
bool hasNetworkPrivilege();

// False where the tool hears only the ARP requests that ask for this computer's own addresses.
bool canHearAllArp();

class PrivilegedProcess : public QObject
{
public:
    // Both come from the event loop.
    struct Listener {
        std::function<void(const QByteArray &)> received;
        std::function<void(const QString &why)> ended;
    };

    using QObject::QObject;

    // Only once it has said something.
    virtual void send(const QByteArray &bytes) = 0;
    // Closes its input, or calls the prompt off. `ended` follows.
    virtual void end() = 0;
};

// Through the system's prompt, if need be.
PrivilegedProcess *startPrivileged(const QString &program, const PrivilegedProcess::Listener &listener,
                                   QObject *parent);

} // namespace dam
