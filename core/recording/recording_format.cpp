#include "core/recording/recording_format.h"

#include <QFileInfo>
#include <QSqlDatabase>
#include <QSqlError>
#include <QUuid>
#include <QtEndian>

namespace dam {
namespace {

constexpr int recordingId = 0x44414D52; // "DAMR"
constexpr int recordingVersion = 1;
constexpr int numbersPerPoint = 6;

QString quotedName(QString name)
{
    return '"' + name.replace('"', "\"\"") + '"';
}

} // namespace

QString RecordedModule::columns() const
{
    QStringList names;
    for (const RecordedPoint &point : points)
        names << quotedName(point.name);
    return names.join(',');
}

void appendSummary(Summary &summary, const Summary &later)
{
    if (summary.empty()) {
        summary = later;
        return;
    }
    for (size_t i = 0; i < summary.size(); ++i)
        summary[i].append(later[i]);
}

// Little-endian doubles: the first and last time, then six numbers for each point.
QByteArray packSummary(const Summary &summary)
{
    std::vector<double> numbers{double(summary[0].first.time), double(summary[0].last.time)};
    for (const auto &[first, last, extent] : summary)
        numbers.insert(numbers.end(),
                       {first.value, last.value, extent.min, extent.max, extent.sum, double(extent.count)});
    QByteArray bytes(qsizetype(numbers.size() * sizeof(double)), Qt::Uninitialized);
    qToLittleEndian<quint64>(numbers.data(), qsizetype(numbers.size()), bytes.data());
    return bytes;
}

Summary unpackSummary(const QByteArray &bytes, qsizetype points)
{
    const qsizetype numbers = bytes.size() / qsizetype(sizeof(double));
    const auto at = [&](qsizetype i) {
        return i < numbers ? qFromLittleEndian<double>(bytes.constData() + i * sizeof(double)) : gap;
    };
    const auto whole = [&](qsizetype i) { return std::abs(at(i)) < 1e17 ? qint64(at(i)) : 0; };
    Summary summary(points);
    for (qsizetype point = 0, i = 2; point < points; ++point, i += numbersPerPoint) {
        // A point that joined later has no numbers here, and is a gap.
        summary[point] = {{whole(0), at(i)}, {whole(1), at(i + 1)}};
        if (whole(i + 5) > 0)
            summary[point].extent = {at(i + 2), at(i + 3), at(i + 4), whole(i + 5)};
    }
    return summary;
}

bool isGoodCell(const QVariant &cell, const QString &qualities, int place)
{
    return !cell.isNull() && (place >= qualities.size() || qualities[place] == goodQuality);
}

Summary pollSummary(const QSqlQuery &poll, qsizetype points)
{
    const qint64 time = poll.value(0).toLongLong();
    const QString qualities = poll.value(1).toString();
    Summary summary(points);
    for (int i = 0; i < points; ++i) {
        const QVariant cell = poll.value(i + 2);
        const bool good = isGoodCell(cell, qualities, i) && cell.typeId() != QMetaType::QString;
        summary[i].first = summary[i].last = {time, good ? cell.toDouble() : gap};
        summary[i].extent.add(summary[i].first.value);
    }
    return summary;
}

RecordingFile::RecordingFile(QString path)
    : m_path(std::move(path)), m_connection(QUuid::createUuid().toString())
{
}

RecordingFile::~RecordingFile()
{
    QSqlDatabase::removeDatabase(m_connection);
}

Result<std::unique_ptr<RecordingFile>> RecordingFile::open(const QString &path, Mode mode)
{
    const QFileInfo info(path);
    if (info.exists() ? !info.isFile() : mode != Record)
        return fail(Cause::BadInput, QObject::tr("%1 does not exist, or is not a plain file.").arg(path));
    std::unique_ptr<RecordingFile> file(new RecordingFile(path));
    QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", file->m_connection);
    database.setDatabaseName(info.absoluteFilePath());
    database.setConnectOptions(mode == Read ? "QSQLITE_OPEN_READONLY" : "");
    if (!database.open())
        return fail(Cause::BadInput,
                    QObject::tr("%1 cannot be opened: %2.").arg(path, database.lastError().databaseText()));
    const auto number = [&](const char *sql) {
        QSqlQuery query = file->run(sql);
        return file->next(query) ? query.value(0).toInt() : -1;
    };
    const bool isNew =
        mode == Record && number("SELECT count(*) FROM sqlite_master") == 0 && info.size() != 1;
    if (!isNew && number("PRAGMA application_id") != recordingId)
        return fail(Cause::BadInput,
                    (QObject::tr("%1 is not a recording.").arg(path) + ' ' + file->m_failure).trimmed());
    if (const int version = number("PRAGMA user_version"); version > recordingVersion)
        return fail(Cause::BadInput,
                    QObject::tr("%1 is from a newer DAM Workbench: it has version %2, and this one "
                                "reads up to %3. Update the program.")
                        .arg(path, QString::number(version), QString::number(recordingVersion)));
    if (mode == Record) {
        // Readers never block the writer, and a killed program loses only its open transaction.
        file->run("PRAGMA journal_mode = WAL");
        file->run("PRAGMA synchronous = FULL");
    }
    if (isNew)
        file->create();
    if (const Result<> sound = file->status(); !sound)
        return fail(Cause::BadInput, sound.error().message);
    return file;
}

void RecordingFile::create() const
{
    run("BEGIN IMMEDIATE");
    run("CREATE TABLE modules (id INTEGER PRIMARY KEY, name TEXT, target TEXT, model TEXT, firmware TEXT, "
        "serial TEXT, "
        "mac TEXT, simulated INTEGER, interval_ms INTEGER)");
    run("CREATE TABLE points (module INTEGER, place INTEGER, name TEXT, label TEXT, unit TEXT, decimals "
        "INTEGER, gain REAL, "
        "offset REAL, corrected INTEGER, digital INTEGER, text INTEGER, incidental INTEGER, PRIMARY KEY "
        "(module, place))");
    run("CREATE TABLE summaries (module INTEGER, width INTEGER, start INTEGER, data BLOB, PRIMARY KEY "
        "(module, width, start))");
    run("CREATE TABLE marks (time INTEGER, kind TEXT, module TEXT, text TEXT)");
    run("CREATE TABLE alarms (module TEXT, point TEXT, kind TEXT, value REAL, hysteresis REAL, delay_s "
        "REAL)");
    run(QString("PRAGMA application_id = %1").arg(recordingId));
    run(QString("PRAGMA user_version = %1").arg(recordingVersion));
    run("COMMIT");
}

void RecordingFile::note(const QSqlQuery &query) const
{
    if (m_failure.isEmpty() && query.lastError().isValid())
        m_failure = query.lastError().databaseText().isEmpty() ? query.lastError().text()
                                                               : query.lastError().databaseText();
}

QSqlQuery RecordingFile::prepare(const QString &sql) const
{
    QSqlQuery query(QSqlDatabase::database(m_connection, false));
    query.setForwardOnly(true);
    if (!query.prepare(sql))
        note(query);
    return query;
}

void RecordingFile::run(QSqlQuery &prepared, const QVariantList &values) const
{
    for (int i = 0; i < values.size(); ++i)
        prepared.bindValue(i, values[i]);
    // After a failed write SQLite may have rolled back, and nothing later may be stored without it.
    if (m_failure.isEmpty() && !prepared.exec())
        note(prepared);
}

QSqlQuery RecordingFile::run(const QString &sql, const QVariantList &values) const
{
    QSqlQuery query = prepare(sql);
    run(query, values);
    return query;
}

bool RecordingFile::next(QSqlQuery &query) const
{
    if (query.isActive() && query.next())
        return true;
    note(query);
    return false;
}

Result<> RecordingFile::status() const
{
    return m_failure.isEmpty() ? Result<>() : fail(Cause::Guard, QString("%1: %2.").arg(m_path, m_failure));
}

QList<RecordedModule> RecordingFile::modules() const
{
    QList<RecordedModule> modules;
    QSqlQuery row = run("SELECT id, name, target, model, firmware, serial, mac, simulated, interval_ms FROM "
                        "modules ORDER BY id");
    const auto text = [&](int column) { return row.value(column).toString(); };
    const auto flag = [&](int column) { return row.value(column).toBool(); };
    while (next(row))
        modules.append({row.value(0).toInt(), text(1), text(2), text(3), text(4), text(5), text(6), flag(7),
                        std::max(1, row.value(8).toInt())});
    row = run("SELECT module, name, label, unit, decimals, gain, offset, corrected, digital, text, "
              "incidental FROM points ORDER BY module, place");
    while (next(row)) {
        const auto module = std::ranges::find(modules, row.value(0).toInt(), &RecordedModule::id);
        if (module != modules.end())
            module->points.append({text(1), text(2), text(3), std::clamp(row.value(4).toInt(), 0, 9),
                                   row.value(5).toDouble(), row.value(6).toDouble(), flag(7), flag(8),
                                   flag(9), flag(10)});
    }
    modules.removeIf([](const RecordedModule &module) { return module.points.isEmpty(); });
    return modules;
}

void RecordingFile::addMark(const Mark &mark) const
{
    run("INSERT INTO marks VALUES (?, ?, ?, ?)", {mark.time, mark.kind, mark.module, mark.text});
}

} // namespace dam
