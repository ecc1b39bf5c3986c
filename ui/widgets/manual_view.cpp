#include "ui/widgets/manual_view.h"

#include "ui/widgets/theme.h"

#include <QAbstractTextDocumentLayout>
#include <QFile>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextTable>

namespace dam::ui {
namespace {

// As Markdown hosts make them.
QString anchorOf(const QTextBlock &heading)
{
    return heading.text().toLower().remove(QRegularExpression(R"([^\p{L}\p{N}_ -])")).replace(' ', '-');
}

// Qt's Markdown comes with no room round headings, and with raised borders.
void makeReadable(QTextDocument *document)
{
    QTextCursor edit(document);
    edit.beginEditBlock(); // or every change lays the tables out again
    for (QTextBlock block = document->begin(); block.isValid(); block = block.next()) {
        QTextBlockFormat format = block.blockFormat();
        if (format.headingLevel() > 0) {
            format.setTopMargin(format.headingLevel() > 1 ? 18 : 0);
            format.setBottomMargin(6);
        }
        format.setNonBreakableLines(false);
        QTextCursor(block).setBlockFormat(format);
    }
    for (QTextFrame *frame : document->rootFrame()->childFrames()) {
        if (auto *table = qobject_cast<QTextTable *>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            format.setBorderBrush(borderColour());
            format.setBorder(1);
            format.setCellPadding(4);
            format.setTopMargin(6);
            format.setBottomMargin(10);
            table->setFormat(format);
        }
    }
    edit.endEditBlock();
}

} // namespace

ManualView::ManualView()
{
    setAccessibleName(tr("The manual"));
    setOpenLinks(false);
    document()->setDocumentMargin(14);
    connect(this, &QTextBrowser::anchorClicked, this, [this](const QUrl &link) { open(link.toString()); });
}

bool ManualView::open(const QString &link)
{
    const QUrl place = m_trail.value(m_trail.size() - 1, QUrl("qrc:/docs/")).resolved(QUrl(link));
    if (place.scheme() != "qrc" || !QFile::exists(':' + place.path()))
        return false;
    m_trail << place;
    return present(place);
}

void ManualView::goBack()
{
    m_trail.removeLast();
    present(m_trail.last());
}

bool ManualView::present(const QUrl &place)
{
    QFile file(':' + place.path());
    if (!file.open(QIODevice::ReadOnly))
        return false;
    // The pictures are of this very window.
    setMarkdown(QString::fromUtf8(file.readAll()).remove(QRegularExpression(R"(!\[.*\]\(.*\))")));
    makeReadable(document());
    emit moved();
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0 && anchorOf(block) == place.fragment()) {
            document()->documentLayout()->blockBoundingRect(document()->lastBlock()); // lays all of it out
            verticalScrollBar()->setValue(int(document()->documentLayout()->blockBoundingRect(block).top()) -
                                          8);
            return true;
        }
    }
    return !place.hasFragment();
}

} // namespace dam::ui
