#pragma once

#include "core/recording/description.h"

#include <QSqlQuery>

namespace dam {

// A connection to one recording, of either version. Use it on the thread that opened it. docs/formats.md
// describes the file.
class RecordingFile
{
public:
    enum Mode { Read, Annotate, Record };

    // Another kind of file, a newer version or a file that was cut short is refused and left untouched. Only
    // recording brings a file of version 1 up to date.
    static Result<std::unique_ptr<RecordingFile>> open(const QString &path, Mode mode);
    ~RecordingFile();

    const QString &path() const { return m_path; }
    // The first failure of any query is kept, so that a series of them can be checked once.
    QSqlQuery prepare(const QString &sql) const;
    QSqlQuery run(const QString &sql, const QVariantList &values = {}) const;
    void run(QSqlQuery &prepared, const QVariantList &values) const;
    bool next(QSqlQuery &query) const;
    // The first cell of the first row.
    QVariant value(const QString &sql, const QVariantList &values = {}) const;
    Result<> status() const;
    // As status(), where any failure but damage means that the user named the wrong file.
    Result<> statusAtOpening() const;
    // Where SQLite has no objection, and the content makes no sense.
    void noteDamage(const QString &what) const;
    // For a salvage, which goes on past damage. Tells whether there was any.
    bool forgetFailure() const;

    bool isVersion1() const;
    QList<RecordedModule> modules() const;
    // Brings up to date the modules that the rows up to this one gave.
    QList<RecordedModule> withPeriodsAfter(qint64 row, QList<RecordedModule> modules) const;
    void addPeriod(int module, const Period &period) const;
    void addMark(const Mark &mark) const;
    // It is open from when recording starts until that ends well.
    void setOpen(bool open) const;
    // It was not closed, and its -wal file is not there.
    bool mayLackItsEnd() const { return m_mayLackItsEnd; }

private:
    explicit RecordingFile(QString path);
    void note(const QSqlQuery &query) const;
    Result<> connect(Mode mode);
    Result<> identify(bool hadLog);
    void create() const;
    void addVersion2Tables() const;
    void upgrade() const;

    QString m_path;
    QString m_connection;
    bool m_mayLackItsEnd = false;
    mutable QString m_failure;
    mutable bool m_isDamaged = false;
};

} // namespace dam
