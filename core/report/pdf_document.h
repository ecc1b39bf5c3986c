#pragma once

#include "core/base/csv.h"
#include "core/base/progress.h"

#include <QColor>
#include <QFont>
#include <QPageLayout>
#include <QRectF>

class QPainter;

namespace dam {

// The one layout of our documents: A4, with a title, a running header and "Page n of N". Parts follow each
// other down the pages. Text is never markup. It needs a QGuiApplication, for its fonts.
class PdfDocument
{
public:
    using Field = std::pair<QString, QString>;
    using Drawing = std::function<void(QPainter &, const QRectF &)>;

    // `subject` stands at the right of the running header. The progress is asked all along, and told only of
    // the saving.
    PdfDocument(const QString &title, QString subject, Qt::Orientation orientation,
                const Progress &progress = {});

    // In two columns. An empty value leaves a line to write on.
    void addFields(const QList<Field> &fields);
    void addVerdict(const QString &word, const QString &reason, const QColor &ink);
    void addParagraph(const QString &text, bool small = false);
    // In the units of page_text.h.
    void addDrawing(double height, const Drawing &draw);
    // The first row heads it on every page; with no others it is left out. `kinds` has a letter for each
    // column: 'w' wraps, '.' does so only if it must, and 'n' holds numbers, whose decimal points line up.
    void addTable(const QString &heading, const QByteArray &kinds, Rows rows);
    // They never stand alone on a page: the row or the paragraph before them goes with them.
    void addSignatures();

    double width() const { return m_body.width(); }
    Result<> save(const QString &path);

private:
    using Stroke = std::function<void(QPainter &)>;
    struct TableColumn {
        double left = 0;
        double width = 0;
        bool holdsNumbers = false;
        double fraction = 0; // the room right of the decimal point
    };
    using TableRow = QList<QStringList>; // each cell's lines

    struct Movable {
        size_t firstStroke = 0;
        std::function<void()> place;
    };

    bool goesOn();
    // Tells whether that took a new page.
    bool makeRoom(double height);
    void put(Stroke stroke);
    // Calls `place`, which may be called once more to move its part to the next page.
    void putMovable(const std::function<void()> &place);
    void putLines(const QStringList &lines, const QFont &font, const QColor &ink, QPointF topLeft);
    void putRule(double left, double right, double y, const QColor &ink);
    QList<TableColumn> tableColumns(const QByteArray &kinds, const Rows &rows, QList<QList<double>> *widths);
    void putRow(const QList<TableColumn> &columns, const TableRow &row, bool heads);
    void drawFrame(QPainter &painter, size_t page) const;

    QString m_title;
    QString m_subject;
    QPageLayout m_layout;
    Progress m_progress;
    QRectF m_body;
    std::vector<std::vector<Stroke>> m_pages{1};
    std::optional<Movable> m_lastPart; // if it is movable, and all on the last page
    double m_y;
    int m_steps = 0;
    bool m_cancelled = false;
};

} // namespace dam
