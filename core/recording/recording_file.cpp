#include "core/recording/recording_file.h"

#include "core/recording/description_json.h"
#include "core/recording/version1.h"
#include "core/recording/write_ahead_log.h"

#include <QFileInfo>
#include <QSqlDatabase>
#include <QSqlError>
#include <QTemporaryFile>
#include <QUrl>
#include <QUuid>

namespace dam {
namespace {

constexpr int recordingId = 0x44414D52; // "DAMR"
constexpr int recordingVersion = 2;

// Windows calls folders such as Documents read-only, though they take files.
bool isReadOnlyFolder(const QString &folder)
{
    return !QFileInfo(folder).isWritable() && !QTemporaryFile(folder + "/XXXXXX").open();
}

} // namespace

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
    const bool hadLog = hasWriteAheadLog(path);
    std::unique_ptr<RecordingFile> file(new RecordingFile(path));
    const Result<> opened = file->connect(mode).and_then([&] {
        const bool isNew = mode == Record && !hadLog && info.size() == 0;
        if (isNew)
            file->create();
        return isNew ? Result<>() : file->identify(hadLog);
    });
    if (!opened)
        return fail(opened.error());
    if (mode == Record && file->isVersion1())
        file->upgrade();
    if (const Result<> sound = file->status(); !sound)
        return fail(file->statusAtOpening().error());
    return file;
}

Result<> RecordingFile::connect(Mode mode)
{
    const QFileInfo info(m_path);
    QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", m_connection);
    // To read a file that was left in WAL mode, SQLite makes files beside it, unless it knows that none
    // writes.
    if (mode == Read && !hasWriteAheadLog(m_path) && isReadOnlyFolder(info.absolutePath())) {
        const QString encoded = QUrl::toPercentEncoding(info.absoluteFilePath(), "/:");
        database.setDatabaseName("file://" + QString(encoded.startsWith('/') ? "" : "/") + encoded +
                                 "?immutable=1");
        database.setConnectOptions("QSQLITE_OPEN_READONLY;QSQLITE_OPEN_URI");
    } else {
        database.setDatabaseName(info.absoluteFilePath());
        database.setConnectOptions(mode == Read ? "QSQLITE_OPEN_READONLY" : "");
    }
    if (database.open())
        return {};
    return fail(Cause::BadInput,
                QObject::tr("%1 cannot be opened: %2.").arg(m_path, database.lastError().databaseText()));
}

Result<> RecordingFile::identify(bool hadLog)
{
    const bool isOurs = value("PRAGMA application_id").toInt() == recordingId;
    const bool lacksLog = value("PRAGMA journal_mode").toString() == "wal" && !hadLog;
    const qint64 pages = value("PRAGMA page_count").toLongLong();
    if (m_isDamaged)
        return status();
    if (!isOurs && lacksLog && pages == 1)
        return fail(Cause::BadInput,
                    QObject::tr("%1 is empty. If it is a recording, its polls are in %1-wal, which is "
                                "missing. Put that file in the same folder.")
                        .arg(m_path));
    if (!isOurs)
        return fail(Cause::BadInput,
                    (QObject::tr("%1 is not a recording.").arg(m_path) + ' ' + m_failure).trimmed());
    if (const int version = value("PRAGMA user_version").toInt(); version > recordingVersion)
        return fail(Cause::BadInput,
                    QObject::tr("%1 is from a newer DAM Workbench: it has version %2, and this one "
                                "reads up to %3. Update the program.")
                        .arg(m_path, QString::number(version), QString::number(recordingVersion)));
    if (isCutShort(m_path, pages, value("PRAGMA page_size").toLongLong()))
        return fail(Cause::Damaged, QObject::tr("%1 is damaged: its end has been cut off.").arg(m_path));
    // Version 1 does not say whether it was closed, but closing mostly took it out of WAL mode.
    const bool isOpen = isVersion1() ? lacksLog : value("SELECT open FROM state").toBool();
    m_mayLackItsEnd = isOpen && !hadLog && !hasWriteAheadLog(m_path);
    return {};
}

bool RecordingFile::isVersion1() const
{
    return value("PRAGMA user_version").toInt() < 2;
}

void RecordingFile::create() const
{
    run("BEGIN IMMEDIATE");
    run("CREATE TABLE summaries (module INTEGER, width INTEGER, start INTEGER, data BLOB, PRIMARY KEY "
        "(module, width, start))");
    run("CREATE TABLE marks (time INTEGER, kind TEXT, module TEXT, text TEXT)");
    addVersion2Tables();
    run(QString("PRAGMA application_id = %1").arg(recordingId));
    run("COMMIT");
}

void RecordingFile::addVersion2Tables() const
{
    run("CREATE TABLE periods (module INTEGER, since INTEGER, description TEXT, PRIMARY KEY (module, "
        "since))");
    run("CREATE TABLE state (open INTEGER)");
    run("INSERT INTO state VALUES (0)");
    run("CREATE INDEX marks_by_time ON marks (time)");
    run(QString("PRAGMA user_version = %1").arg(recordingVersion));
}

void RecordingFile::upgrade() const
{
    run("BEGIN IMMEDIATE");
    const QList<RecordedModule> all = modules();
    for (const char *table : {"modules", "points", "alarms"})
        run(QString("DROP TABLE ") + table);
    addVersion2Tables();
    for (const RecordedModule &module : all) {
        for (const Period &period : module.periods)
            addPeriod(module.id, period);
    }
    run("COMMIT");
}

void RecordingFile::note(const QSqlQuery &query) const
{
    const QSqlError error = query.lastError();
    if (!m_failure.isEmpty() || !error.isValid())
        return;
    constexpr int corrupt = 11; // SQLite's code, in the low byte of its extended ones
    m_isDamaged = (error.nativeErrorCode().toInt() & 0xFF) == corrupt;
    m_failure = m_isDamaged                      ? QObject::tr("parts of it are missing or cannot be read")
                : error.databaseText().isEmpty() ? error.text()
                                                 : error.databaseText();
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
    for (const QVariant &value : values)
        prepared.addBindValue(value);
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

QVariant RecordingFile::value(const QString &sql, const QVariantList &values) const
{
    QSqlQuery query = run(sql, values);
    return next(query) ? query.value(0) : QVariant();
}

Result<> RecordingFile::status() const
{
    if (m_isDamaged)
        return fail(Cause::Damaged, QObject::tr("%1 is damaged: %2.").arg(m_path, m_failure));
    return m_failure.isEmpty() ? Result<>() : fail(Cause::Guard, QString("%1: %2.").arg(m_path, m_failure));
}

Result<> RecordingFile::statusAtOpening() const
{
    return status().map_error([](const Error &error) {
        return Error{error.cause == Cause::Damaged ? Cause::Damaged : Cause::BadInput, error.message};
    });
}

void RecordingFile::noteDamage(const QString &what) const
{
    if (!m_failure.isEmpty())
        return;
    m_isDamaged = true;
    m_failure = what;
}

bool RecordingFile::forgetFailure() const
{
    m_isDamaged = false;
    return !std::exchange(m_failure, {}).isEmpty();
}

QList<RecordedModule> RecordingFile::modules() const
{
    return isVersion1() ? modulesOfVersion1(*this) : withPeriodsAfter(0, {});
}

QList<RecordedModule> RecordingFile::withPeriodsAfter(qint64 row, QList<RecordedModule> modules) const
{
    QSqlQuery period =
        run("SELECT module, since, description FROM periods WHERE rowid > ? ORDER BY rowid", {row});
    while (next(period)) {
        const int id = period.value(0).toInt();
        auto module = std::ranges::lower_bound(modules, id, {}, &RecordedModule::id);
        if (module == modules.end() || module->id != id)
            module = modules.insert(module, RecordedModule{id});
        if (!appendPeriod(*module, period.value(1).toLongLong(), period.value(2).toByteArray())) {
            noteDamage(QObject::tr("the description of a module cannot be read"));
            return {};
        }
    }
    return modules;
}

void RecordingFile::addPeriod(int module, const Period &period) const
{
    // Spaces give it a page of its own. SQLite would move rows that share one to the end of the file when
    // more come, and a cut there would cost the meaning of all earlier polls.
    constexpr int pageRoom = 4092;
    QByteArray json = descriptionJson(*period.description);
    json += QByteArray((pageRoom * 7 / 4 - json.size() % pageRoom) % pageRoom, ' ');
    run("INSERT INTO periods VALUES (?, ?, ?)", {module, period.since, QString::fromUtf8(json)});
}

void RecordingFile::addMark(const Mark &mark) const
{
    run("INSERT INTO marks VALUES (?, ?, ?, ?)", {mark.time, mark.kind, mark.module, mark.text});
}

void RecordingFile::setOpen(bool open) const
{
    run("UPDATE state SET open = ?", {open});
}

} // namespace dam
