#include "import/obj/material_library.h"

#include "core/encodings.h"
#include "core/suggest.h"
#include "core/text.h"
#include "import/obj/mtl_front_end.h"
#include "import/obj/statements.h"
#include "import/plausible_material.h"
#include "import/wrong_file.h"

#include <tiny_obj_loader.h>

#include <sstream>

namespace easel::obj {
namespace {

// "a.mtl my b.mtl" is two names. Where no word ends in .mtl, every word is one.
std::vector<std::string_view> splitLibraries(std::string_view text) {
    const bool hasExtensions = lowerCase(text).find(".mtl") != std::string::npos;
    std::vector<std::string_view> names;
    const char* start = text.data();
    for (std::string_view word = takeWord(text); !word.empty(); word = takeWord(text)) {
        const std::string lower = lowerCase(word);
        if (hasExtensions && !text.empty() && !lower.ends_with(".mtl") && !lower.ends_with(".mtl\"")) continue;
        names.push_back(trim({start, text.data()}));
        start = text.data();
    }
    return names;
}

Texture makeTexture(const std::string& name, const tinyobj::texture_option_t& options,
                    const std::filesystem::path& folder, ImportContext& context) {
    if (name.empty()) return {};
    const std::string_view written = std::string_view(name).substr(1);  // past the front end's bar
    const bool hashIsInName = nameOf(written) != written && context.sideFiles.find(written, folder);

    TextureSettings settings;
    if (options.clamp) settings.wrapU = settings.wrapV = Wrap::Clamp;
    settings.transform =
        flippedTransform({options.scale[0], options.scale[1]}, {options.origin_offset[0], options.origin_offset[1]});
    return Internals::makeTexture(context.textures.fromFile(hashIsInName ? written : nameOf(written), folder),
                                  settings);
}

Material parseMaterial(const std::string& text, const std::filesystem::path& folder, ImportContext& context) {
    std::istringstream stream(text);
    std::map<std::string, int> indices;
    std::vector<tinyobj::material_t> parsed;
    std::string ignored;
    tinyobj::LoadMtl(&indices, &parsed, &stream, &ignored, &ignored);
    const tinyobj::material_t& source = parsed.at(0);

    const auto color = [](const float* rgb) { return glm::max(glm::vec3{rgb[0], rgb[1], rgb[2]}, 0.0f); };
    Material material{
        .diffuse = color(source.diffuse),
        .specular = source.illum < 2 ? glm::vec3{0} : color(source.specular),
        .ambient = color(source.ambient),
        .emissive = color(source.emission),
        .shininess = source.shininess,
        .opacity = source.dissolve,
        .texture = makeTexture(source.diffuse_texname, source.diffuse_texopt, folder, context),
        .specularTexture = makeTexture(source.specular_texname, source.specular_texopt, folder, context),
        .emissiveTexture = makeTexture(source.emissive_texname, source.emissive_texopt, folder, context),
        .opacityTexture = makeTexture(source.alpha_texname, source.alpha_texopt, folder, context),
        .normalTexture = makeTexture(source.normal_texname, source.normal_texopt, folder, context),
        .bumpTexture = makeTexture(source.bump_texname, source.bump_texopt, folder, context),
        .bumpScale = (source.normal_texname.empty() ? source.bump_texopt : source.normal_texopt).bump_multiplier,
    };
    makePlausible(material);
    return material;
}

}  // namespace

void MaterialLibrary::load(std::string_view written) {
    if (!seen_.emplace(written).second) return;
    const std::vector<std::string_view> names = splitLibraries(nameOf(written));
    // The search would take the last step of "a.mtl lib/b.mtl" for the whole, so only a bare name is tried whole.
    const bool mayBeOneName = names.size() > 1 && written.find_first_of("/\\") == std::string_view::npos;
    if ((mayBeOneName || names.size() == 1) && (tryToLoad(nameOf(written)) || tryToLoad(written))) return;
    for (const std::string_view name : names) {
        if (tryToLoad(name)) continue;
        libraryIsMissing_ = true;
        context_.warnings.add("the material library \"{}\" is missing, so its shapes may be plain grey; {}",
                              shortened(asUtf8(name), 200), context_.sideFiles.remedyFor(name));
    }
}

bool MaterialLibrary::tryToLoad(std::string_view reference) {
    const auto file = context_.sideFiles.find(reference);
    if (file && files_.insert(*file).second) loadFile(*file);
    return file.has_value();
}

void MaterialLibrary::loadFile(const std::filesystem::path& file) {
    const std::string name = asUtf8(utf8(file.filename()));
    try {
        const Bytes text = decodeText(Bytes::read(file));
        if (const auto explanation = explainWrongFile(text.view())) throw Error(*explanation);
        for (MtlEntry& entry : tidyMtl(text.view(), name, context_.warnings)) {
            namesByLowerCase_.try_emplace(lowerCase(entry.name), entry.name);
            entries_.try_emplace(entry.name, Entry{std::move(entry.text), file.parent_path()});
        }
    } catch (const Error& error) {
        libraryIsMissing_ = true;
        context_.warnings.add("the material library \"{}\" {}", name, error.what());
    }
}

MaterialLibrary::Entry* MaterialLibrary::find(std::string_view written) {
    for (const std::string_view spelling : {nameOf(written), numbersOf(written)}) {
        const std::string name = asUtf8(spelling);
        if (const auto exact = entries_.find(name); exact != entries_.end()) return &exact->second;
        const auto other = namesByLowerCase_.find(lowerCase(name));
        if (other != namesByLowerCase_.end()) return &entries_.at(other->second);
    }
    return nullptr;
}

Material MaterialLibrary::material(std::string_view written) {
    Entry* entry = find(written);
    // A model that was renamed together with its MTL file still names the old one.
    if (!entry && !written.empty() && !triedOwnName_) {
        triedOwnName_ = true;
        if (tryToLoad(utf8(context_.file.stem()) + ".mtl")) entry = find(written);
    }
    if (!entry) {
        warnOfUnknown(nameOf(written));
        return {};
    }
    if (!entry->material) entry->material = parseMaterial(entry->text, entry->folder, context_);
    return *entry->material;
}

void MaterialLibrary::warnOfUnknown(std::string_view name) {
    const std::string lower = lowerCase(name);
    if (libraryIsMissing_ || lower.empty() || lower == "none" || lower == "(null)" || lower == "default") return;
    if (files_.empty()) {
        return context_.warnings.add(
            "uses materials but names no MTL file, so it is plain grey; add a line \"mtllib NAME.mtl\"");
    }
    std::vector<std::string> names;
    if (!context_.warnings.full()) {
        for (const auto& entry : entries_) names.push_back(entry.first);
    }
    context_.warnings.add("no MTL file has the material \"{}\"{} Its shapes are plain grey until it is defined",
                          shortened(asUtf8(name)), didYouMean(name, names));
}

}  // namespace easel::obj
