#include "ui/shell/program_consent.h"

#include "core/base/text.h"
#include "core/base/user_folders.h"
#include "ui/widgets/question.h"

#include <QCryptographicHash>
#include <QDir>

namespace dam::ui {

QString workspaceKey(const QString &file)
{
    const QByteArray path = QFileInfo(file).absoluteFilePath().toUtf8();
    return QCryptographicHash::hash(path, QCryptographicHash::Sha256).toHex().left(32);
}

QStringList programsAllowedFor(const QString &file)
{
    return userSettings().value("allowed_programs/" + workspaceKey(file)).toStringList();
}

void rememberAllowedPrograms(const QString &file, const QStringList &programs)
{
    const QString key = "allowed_programs/" + workspaceKey(file);
    programs.isEmpty() ? userSettings().remove(key) : userSettings().setValue(key, programs);
}

void askToAllowPrograms(Alarms &alarms, QWidget *asker)
{
    const QStringList programs = alarms.barredPrograms().mid(0, 10); // as many as the question can show
    QStringList lines;
    for (const QString &program : programs)
        lines << printable(QDir::toNativeSeparators(program));
    ask(asker, QObject::tr("Allow programs"),
        QObject::tr("This workspace's alarms name these programs. They would run with your rights, so allow "
                    "them only if you know what they do.") +
            "\n\n" + lines.join('\n'),
        {{QObject::tr("Allow"), [&alarms, programs] { alarms.allow(programs); }}});
}

} // namespace dam::ui
