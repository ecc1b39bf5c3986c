#pragma once

#include "core/model/model.h"

// Which guesses bear on a model, and how to put them to its owner.
namespace dam {

bool appliesTo(Guess guess, const ModelSpec &model);
QList<Guess> guessesAbout(const ModelSpec &model);

struct GuessText {
    QString title;
    QStringList values; // in the order of the GuessSpec's
    QString symptom;    // what the owner sees if the value in force is wrong

    QString valueLabel(Guess guess, const QString &value) const
    {
        return values.value(specOf(guess).values.indexOf(value));
    }
};
GuessText textOf(Guess guess);

// "Widest Pt100 range: Ends at 850 °C"
QString assumptionLabel(const Assumption &assumption);

// For a message: "pt100-top=850" on the command line, and its label in the window.
QString assumptionCalled(const Assumption &assumption);

} // namespace dam
