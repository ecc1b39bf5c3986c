#pragma once

#include "core/base/error.h"
#include "core/link/task.h"

#include <QSslCertificate>
#include <QUrl>

#include <stop_token>

class QNetworkAccessManager;

namespace dam {

constexpr auto tokenVariable = "DAM_FORWARD_TOKEN";

// What the user says of a server. It holds no secret, so it may be stored.
struct HistorianAddress {
    QString url;
    QString tokenFile;     // else the token is from the environment, if there is one
    QString authorityFile; // certificates to trust, beside the system's

    bool operator==(const HistorianAddress &) const = default;
};

struct PostOutcome {
    enum Kind {
        Taken,
        TooLarge,
        Later,     // the server is there, and takes nothing now
        Unreached, // so it may have died, with what it had taken last
        Refused,   // trying again would not help
    };

    Kind kind = Taken;
    QString text;
    int retryAfterMs = 0;
};

// A server that takes InfluxDB line protocol.
class Historian
{
public:
    // Reads the files that the address names. Nothing is sent.
    static Result<Historian> at(const HistorianAddress &address);

    const QUrl &url() const { return m_url; }
    // "host:port", for messages.
    QString name() const { return m_url.authority(); }
    // A sentence if the token would cross the network as plain text.
    QString caution() const;
    // To exactly this URL: it follows no redirection, and uses no proxy.
    Task<PostOutcome> post(QNetworkAccessManager *network, QByteArray lines, std::stop_token stop) const;

private:
    QString withoutToken(QString text) const;

    QUrl m_url;
    QByteArray m_token;
    QList<QSslCertificate> m_authorities;
};

} // namespace dam
