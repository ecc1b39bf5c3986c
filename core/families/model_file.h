#pragma once

#include "core/base/json_file.h"
#include "core/model/model.h"

// docs/model-files.md describes the format.
namespace dam {

struct ModelFile {
    QString path;
    QJsonObject json;

    bool replacesBuiltIn() const { return json["replaces_built_in"].toBool(); }
};

Result<ModelFile> readModelFile(const QString &path);

// The first fault, with its place. Whether a file is sound does not depend on the assumptions.
Result<std::unique_ptr<ModelSpec>> buildModel(const ModelFile &file, const Assumptions &assumed = {});

} // namespace dam
