#include "core/recording/forward/historian.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/link/worker.h"

#include <QHostAddress>
#include <QJsonDocument>
#include <QNetworkAccessManager>
#include <QNetworkProxy>
#include <QNetworkReply>
#include <QStringDecoder>
#include <QUrlQuery>

namespace dam {
namespace {

constexpr int silenceLimitMs = 30'000;
constexpr int longestAnswerBytes = 65'536;
constexpr int longestRetryAfterS = 3600;

// No message repeats the URL, which may hold a password.
Result<QUrl> checkedUrl(const QString &text)
{
    const QUrl url(text.trimmed());
    const QUrlQuery query(url);
    if (!url.isValid() || url.host().isEmpty() || (url.scheme() != "http" && url.scheme() != "https"))
        return fail(Cause::BadInput,
                    QObject::tr("The server's URL must start with http:// or https://, as in %1.")
                        .arg("http://historian:8086/write?db=plant"));
    if (!url.userInfo().isEmpty() ||
        std::ranges::any_of(QStringList{"p", "password", "token", "authKey"},
                            [&](const QString &key) { return query.hasQueryItem(key); }))
        return fail(Cause::BadInput,
                    QObject::tr("A URL is stored and shown, so it must hold no password. Put the token, or "
                                "USER:PASSWORD, into a token file or into %1.")
                        .arg(tokenVariable));
    if (!QStringList{"", "n", "ns", "nanosecond"}.contains(query.queryItemValue("precision")))
        return fail(Cause::BadInput,
                    QObject::tr("Times are sent in nanoseconds. Remove \"precision\" from the URL."));
    return url;
}

QByteArray authorizationOf(const QByteArray &token)
{
    if (token.startsWith("Bearer ") || token.startsWith("Token "))
        return token;
    return token.contains(':') ? "Basic " + token.toBase64() : "Token " + token;
}

// InfluxDB 1 and 2 each have a key of their own for it, and VictoriaMetrics sends plain text.
QString reasonIn(QNetworkReply *reply)
{
    const QByteArray body = reply->isOpen() ? reply->read(longestAnswerBytes) : QByteArray();
    const QJsonDocument json = QJsonDocument::fromJson(body);
    return json["error"].toString(
        json["message"].toString(body.trimmed().startsWith('<') ? "" : QString::fromUtf8(body)));
}

QString adviceFor(int status)
{
    if (status == 401 || status == 403)
        return QObject::tr("Check the token, and that it may write there.");
    if (status == 400 || status == 422)
        return QObject::tr("Check the URL. The server may also refuse times that are older than it keeps.");
    if (status >= 300 && status < 400)
        return QObject::tr("A redirection is not followed. Name the URL that takes the writes.");
    return QObject::tr("Check the URL, and that the database or bucket exists.");
}

} // namespace

Result<Historian> Historian::at(const HistorianAddress &address)
{
    const Result<QUrl> url = checkedUrl(address.url);
    if (!url)
        return fail(url.error());
    Historian server;
    server.m_url = *url;
    const Result<QByteArray> token =
        address.tokenFile.isEmpty() ? qgetenv(tokenVariable) : readFile(address.tokenFile, 1);
    if (!token)
        return fail(token.error());
    const QString text =
        QStringDecoder(QStringDecoder::encodingForData(*token).value_or(QStringDecoder::Utf8))(*token);
    server.m_token = text.trimmed().toUtf8();
    if (printable(text.trimmed()) != text.trimmed() ||
        (server.m_token.isEmpty() && !address.tokenFile.isEmpty()))
        return fail(Cause::BadInput,
                    QObject::tr("%1 must hold the token alone, on one line.")
                        .arg(address.tokenFile.isEmpty() ? tokenVariable : address.tokenFile));
    if (address.authorityFile.isEmpty())
        return server;
    return readFile(address.authorityFile, 4).and_then([&](const QByteArray &bytes) -> Result<Historian> {
        server.m_authorities = QSslCertificate::fromData(bytes);
        if (server.m_authorities.isEmpty())
            return fail(Cause::BadInput,
                        QObject::tr("%1 holds no certificate in PEM form.").arg(address.authorityFile));
        server.m_authorities = QSslConfiguration::systemCaCertificates() + server.m_authorities;
        return server;
    });
}

QString Historian::caution() const
{
    const bool isLocal = m_url.host() == "localhost" || QHostAddress(m_url.host()).isLoopback();
    return m_token.isEmpty() || m_url.scheme() == "https" || isLocal
               ? QString()
               : QObject::tr("The token goes to %1 unencrypted. Use https:// if the server allows it.")
                     .arg(name());
}

QString Historian::withoutToken(QString text) const
{
    for (const QByteArray &secret : {m_token.toBase64(), m_token, m_token.mid(m_token.indexOf(':') + 1),
                                     m_token.mid(m_token.indexOf(' ') + 1)}) {
        if (!secret.isEmpty())
            text.replace(QString::fromUtf8(secret), "…");
    }
    return asClause(printable(text.simplified()).left(300));
}

Task<PostOutcome> Historian::post(QNetworkAccessManager *network, QByteArray lines,
                                  std::stop_token stop) const
{
    QNetworkRequest request(m_url);
    request.setHeader(QNetworkRequest::ContentTypeHeader, "text/plain; charset=utf-8");
    request.setHeader(QNetworkRequest::UserAgentHeader, "dam-workbench/" DAM_VERSION);
    request.setAttribute(QNetworkRequest::RedirectPolicyAttribute, QNetworkRequest::ManualRedirectPolicy);
    request.setAttribute(QNetworkRequest::Http2AllowedAttribute, false);
    request.setTransferTimeout(silenceLimitMs);
    // Qt leaves Nagle's algorithm on. On a connection that is used again, the end of each request would wait
    // 40 ms for a delayed acknowledgement.
    request.setRawHeader("Connection", "close");
    if (!m_token.isEmpty())
        request.setRawHeader("Authorization", authorizationOf(m_token));
    if (!m_authorities.isEmpty()) {
        QSslConfiguration tls = request.sslConfiguration();
        tls.addCaCertificates(m_authorities);
        request.setSslConfiguration(tls);
    }
    network->setProxy(QNetworkProxy::NoProxy);

    const std::unique_ptr<QNetworkReply> reply(network->post(request, lines));
    Promise<Nothing> ended;
    QString distrust;
    QObject::connect(reply.get(), &QNetworkReply::finished, reply.get(), [&ended] { ended.set({}); });
    QObject::connect(
        reply.get(), &QNetworkReply::sslErrors, reply.get(),
        [&distrust](const QList<QSslError> &errors) { distrust = errors.first().errorString(); });
    QObject::connect(reply.get(), &QNetworkReply::readyRead, reply.get(), [&reply, &ended] {
        if (reply->bytesAvailable() > longestAnswerBytes)
            ended.set({});
    });
    const auto giveUp = [&ended] { ended.set({}); };
    const std::stop_callback onStop(stop, giveUp);
    co_await ended.wait();
    reply->disconnect(reply.get());

    const int status = reply->attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    if (!distrust.isEmpty())
        co_return {PostOutcome::Refused,
                   QObject::tr("The certificate of %1 is not trusted: %2. If the plant has its own "
                               "authority, name that authority's certificate.")
                       .arg(name(), asClause(distrust))};
    if (status == 0)
        co_return {
            PostOutcome::Unreached,
            QObject::tr("%1 cannot be reached: %2.")
                .arg(name(), reply->error() == QNetworkReply::OperationCanceledError || !reply->isFinished()
                                 ? QObject::tr("it does not answer")
                                 : withoutToken(reply->errorString()))};
    if (status / 100 == 2 && reply->header(QNetworkRequest::ContentTypeHeader).toString().contains("html"))
        co_return {
            PostOutcome::Refused,
            QObject::tr("%1 answers with a web page. Name the URL that takes the writes.").arg(name())};
    if (status / 100 == 2)
        co_return {};

    const QString reason = withoutToken(reasonIn(reply.get()));
    const QString text = reason.isEmpty()
                             ? QObject::tr("%1 answers %2.").arg(name(), QString::number(status))
                             : QObject::tr("%1 answers %2: %3.").arg(name(), QString::number(status), reason);
    if (status == 413)
        co_return {PostOutcome::TooLarge, text};
    if (status != 408 && status != 429 && status < 500)
        co_return {PostOutcome::Refused, text + ' ' + adviceFor(status)};
    // A proxy gives 502 or 504 for a server that has gone.
    co_return {status == 502 || status == 504 ? PostOutcome::Unreached : PostOutcome::Later, text,
               std::clamp(reply->rawHeader("Retry-After").toInt(), 0, longestRetryAfterS) * 1000};
}

} // namespace dam
