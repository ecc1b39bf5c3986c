#pragma once

#include "core/base/error.h"
#include "core/recording/trace_source.h"

#include <QSqlQuery>

#include <array>

// What the writer and the reader of a recording share. docs/formats.md describes the file.
namespace dam {

struct RecordedPoint {
    QString name;
    QString label;
    QString unit; // after the gain and the offset
    int decimals = 0;
    double gain = 1;
    double offset = 0;
    bool corrected = false;
    bool digital = false;
    bool text = false;
    bool incidental = false; // a raw number that is kept though it was not asked for
    // Not stored. Its correction is outdated, and a file that holds it for earlier readings must keep it.
    bool keepsCorrection = false;
    // Not stored. Its unit comes with its range, and each unit gets a column: NAME, then NAME.2 and so on.
    bool hasColumnPerUnit = false;
    // Not stored. The file's correction was made under other assumptions, so it gets a further column
    // likewise.
    bool avoidsCorrectedColumn = false;

    QString title() const { return (name + ' ' + label).trimmed(); }
    bool operator==(const RecordedPoint &) const = default;
};

struct RecordedModule {
    int id = 0; // in the file
    QString name;
    QString target;
    QString model;
    QString firmware;
    QString serial;
    QString mac;
    bool simulated = false;
    int intervalMs = 0;
    QList<RecordedPoint> points; // in the order of their columns

    QString table() const { return QString("polls_%1").arg(id); }
    // Quoted, with commas between.
    QString columns() const;
    bool operator==(const RecordedModule &) const = default;
};

// A poll's qualities are a letter for each point, or nothing where all are good.
constexpr char goodQuality = 'g';
constexpr char gapQuality = 'x';
// An open wire reads as the end of the range, so a cell with a number need not be good.
bool isGoodCell(const QVariant &cell, const QString &qualities, int place);

// Each level of summaries covers eight of the one before.
constexpr std::array<qint64, 5> levelWidthsMs{4'000, 32'000, 256'000, 2'048'000, 16'384'000};

// The same run of polls, for each point of a module.
using Summary = std::vector<Bucket>;
void appendSummary(Summary &summary, const Summary &later);
QByteArray packSummary(const Summary &summary);
Summary unpackSummary(const QByteArray &bytes, qsizetype points);
// From a query whose columns are the time, the qualities and the points. Only good numbers count.
Summary pollSummary(const QSqlQuery &poll, qsizetype points);

// A connection to one recording. Use it on the thread that opened it.
class RecordingFile
{
public:
    enum Mode { Read, Annotate, Record };

    // Another kind of file, or a newer version, is refused and left untouched.
    static Result<std::unique_ptr<RecordingFile>> open(const QString &path, Mode mode);
    ~RecordingFile();

    const QString &path() const { return m_path; }
    // The first failure of any query is kept, so that a series of them can be checked once.
    QSqlQuery prepare(const QString &sql) const;
    QSqlQuery run(const QString &sql, const QVariantList &values = {}) const;
    void run(QSqlQuery &prepared, const QVariantList &values) const;
    bool next(QSqlQuery &query) const;
    Result<> status() const;

    QList<RecordedModule> modules() const;
    void addMark(const Mark &mark) const;

private:
    explicit RecordingFile(QString path);
    void note(const QSqlQuery &query) const;
    void create() const;

    QString m_path;
    QString m_connection;
    mutable QString m_failure;
};

} // namespace dam
