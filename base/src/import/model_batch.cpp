#include "import/model_batch.h"

#include "core/log.h"
#include "core/progress.h"
#include "core/search_path.h"
#include "core/suggest.h"
#include "core/text.h"
#include "core/thread_pool.h"
#include "import/model_file.h"
#include "import/object_builder.h"
#include "scene/internals.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace fs = std::filesystem;

namespace easel {
namespace {

// Lists the models below one folder.
class FolderWalk {
public:
    FolderWalk(const fs::path& root, std::vector<LoadFailure>& failures) : failures_(failures) {
        std::vector<fs::path> waiting{root};
        while (!waiting.empty() || !links_.empty()) {
            // Links come last, so that a folder is met under its real name if it can be.
            std::vector<fs::path>& next = waiting.empty() ? links_ : waiting;
            const fs::path folder = std::move(next.back());
            next.pop_back();
            visit(folder, waiting);
        }
        std::sort(models.begin(), models.end());
    }

    std::vector<fs::path> models;
    std::vector<std::string> otherFiles;

private:
    void visit(const fs::path& folder, std::vector<fs::path>& waiting) {
        std::error_code error;
        const fs::path real = fs::canonical(folder, error);
        // A link to a folder above the first would lead out into the whole disk.
        const bool leadsUp = !first_.empty() && !utf8(first_.lexically_relative(real)).starts_with("..");
        if (!error && (leadsUp || !visited_.insert(real).second)) return;
        if (first_.empty()) first_ = real;

        std::vector<fs::directory_entry> entries;
        for (fs::directory_iterator entry(folder, error), end; !error && entry != end; entry.increment(error)) {
            entries.push_back(*entry);
        }
        if (error) {
            failures_.push_back({folder, fmt::format("{}: this folder cannot be read ({}); check its permissions",
                                                     displayPath(folder), error.message())});
        }
        std::sort(entries.begin(), entries.end());
        for (const fs::directory_entry& entry : entries) {
            const std::string name = utf8(entry.path().filename());
            if (name.starts_with('.') || name == "__MACOSX") continue;
            if (entry.is_directory(error))
                (entry.is_symlink(error) ? links_ : waiting).push_back(entry.path());
            else if (hasModelExtension(entry.path()))
                models.push_back(entry.path());
            else
                otherFiles.push_back(name);
        }
    }

    std::vector<LoadFailure>& failures_;
    std::vector<fs::path> links_;
    std::set<fs::path> visited_;
    fs::path first_;
};

void listModels(const fs::path& wanted, std::vector<fs::path>& files, std::vector<LoadFailure>& failures) {
    const fs::path path = findPath(wanted, "model or folder");
    std::error_code ignored;
    if (!fs::is_directory(path, ignored)) return files.push_back(path);
    const FolderWalk walk(path, failures);
    files.insert(files.end(), walk.models.begin(), walk.models.end());
    if (!walk.models.empty()) return;
    if (walk.otherFiles.empty()) fail("{}: this folder is empty; put your models in it", displayPath(path));
    fail("{}: this folder has no models, only {}; unpack any archive, and export other formats as glTF or OBJ",
         displayPath(path), listNames(walk.otherFiles));
}

// The largest first, so that no thread is left with a big one at the end.
std::vector<std::size_t> largestFirst(const std::vector<fs::path>& files) {
    std::vector<std::uintmax_t> sizes;
    std::error_code ignored;
    sizes.reserve(files.size());
    for (const fs::path& file : files) sizes.push_back(fs::file_size(file, ignored));
    std::vector<std::size_t> order(files.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) { return sizes[a] > sizes[b]; });
    return order;
}

void makeNamesDistinct(std::vector<MultiShapeObject>& objects) {
    // Every stem is claimed first, so that a second "tree" does not take the name of a file called "tree_2".
    UniqueNames names;
    std::unordered_map<std::string, const MultiShapeObject*> owners;
    for (const MultiShapeObject& object : objects) {
        if (owners.try_emplace(object.name, &object).second) names.claim(object.name);
    }
    for (MultiShapeObject& object : objects) {
        const MultiShapeObject& owner = *owners.at(object.name);
        if (&owner == &object) continue;
        object.name = names.claim(object.name);
        auto report = std::make_shared<LoadReport>(*Internals::report(object));
        report->warnings.push_back(fmt::format("is named \"{}\", since {} has the name \"{}\"; rename one of the files",
                                               object.name, displayPath(Internals::report(owner)->file), owner.name));
        Internals::report(object) = report;
    }
}

}  // namespace

ModelBatch loadModels(const std::vector<fs::path>& paths, JobState* watcher) {
    ModelBatch batch;
    std::vector<fs::path> files;
    for (const fs::path& path : paths) {
        try {
            listModels(path, files, batch.failures);
        } catch (const Error& error) {
            batch.failures.push_back({path, error.what()});
        }
    }

    std::vector<MultiShapeObject> objects(files.size());
    std::vector<std::string> errors(files.size());
    const std::vector<std::size_t> order = largestFirst(files);
    std::optional<Progress> progress;
    if (watcher)
        watcher->total = files.size();
    else
        progress.emplace("loading models", files.size());
    parallelFor(files.size(), [&](std::size_t turn) {
        try {
            objects[order[turn]] = loadModel(files[order[turn]]);
        } catch (const Error& error) {
            errors[order[turn]] = error.what();
        }
        if (watcher) ++watcher->done;
        if (progress) progress->advance();
    });
    for (std::size_t i = 0; i < files.size(); ++i) {
        if (errors[i].empty())
            batch.objects.push_back(std::move(objects[i]));
        else
            batch.failures.push_back({files[i], errors[i]});
    }
    makeNamesDistinct(batch.objects);
    return batch;
}

void printWarnings(const MultiShapeObject& object) {
    const LoadReport& report = *Internals::report(object);
    for (const std::string& warning : report.warnings) warnOnce("{}: {}", displayPath(report.file), warning);
}

void ModelBatch::markAsOpenedByUser() {
    for (MultiShapeObject& object : objects) {
        auto report = std::make_shared<LoadReport>(*Internals::report(object));
        report->openedByUser = true;
        Internals::report(object) = report;
    }
}

void ModelBatch::print() const {
    for (const MultiShapeObject& object : objects) printWarnings(object);
    for (const LoadFailure& failure : failures) log(Severity::Error, failure.message);
}

}  // namespace easel
