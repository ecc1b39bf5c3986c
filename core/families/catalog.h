#pragma once

#include "core/model/model.h"

// The built-in models and the user's. Any thread may ask.
namespace dam {

std::vector<const ModelSpec *> allModels();

// For a title: the built-in models' names.
QString builtInModelsText();

// In any letter case, with or without "DAM-".
Result<const ModelSpec *> findModel(const QString &name);
bool isSameModelName(const QString &one, const QString &other);
// For a stored file that names a model which is not here: what is wrong, and what to do.
QString missingModelText(const QString &name);

// Whether a point of this name is a relay, for records that keep only the name.
bool isRelayName(const QString &point);

// The one model that speaks FX-LINK, which carries no name.
const ModelSpec &stationModel();

// The model as read under these assumptions. Equal assumptions give the same pointer; null stays null.
const ModelSpec *assuming(const ModelSpec *model, const Assumptions &assumptions);

// "models" in the data folder.
QString userModelFolder();

// Replaces the user's models with those in the *.json files of userModelFolder() and of these folders. A bad
// file is left out; it fails only for a folder that is not there, after loading the others. Call it once the
// translator is installed.
Result<> loadUserModels(const QStringList &folders);
// A sentence for each file that the last load refused.
QStringList modelProblems();

// Whether loading would take the file, if no other file of the user's had its model's name.
Result<std::unique_ptr<ModelSpec>> checkModelFile(const QString &path);

} // namespace dam
