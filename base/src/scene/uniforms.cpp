#include "core/index_table.h"
#include "core/log.h"
#include "scene/internals.h"
#include "scene/uniform_values.h"

#include <bit>
#include <cstring>

namespace easel {
namespace {

template <class Number>
Number load(const char* bytes) {
    Number number;
    std::memcpy(&number, bytes, sizeof number);
    return number;
}

std::uint32_t wordOf(const char* bytes, char kind, std::size_t size) {
    if (kind == 'f' && size == sizeof(double))
        return std::bit_cast<std::uint32_t>(static_cast<float>(load<double>(bytes)));
    if (size == 1)
        return kind == 'i' ? std::int32_t{load<std::int8_t>(bytes)}
                           : load<std::uint8_t>(bytes);  // NOLINT: the sign is meant
    if (size == 2) return kind == 'i' ? load<std::int16_t>(bytes) : load<std::uint16_t>(bytes);
    return size == 4 ? load<std::uint32_t>(bytes) : static_cast<std::uint32_t>(load<std::uint64_t>(bytes));
}

}  // namespace

std::string ValueType::name() const {
    constexpr const char* scalars[] = {"float", "int", "uint", "bool", "Texture", "StorageBuffer"};
    constexpr const char* prefixes[] = {"", "i", "u", "b", "", ""};
    if (columns > 1) return columns == rows ? fmt::format("mat{}", rows) : fmt::format("mat{}x{}", columns, rows);
    return rows > 1 ? fmt::format("{}vec{}", prefixes[kind], rows) : scalars[kind];
}

std::string UniformValue::typeName() const { return isArray ? fmt::format("{}[{}]", type.name(), count) : type.name(); }

std::uint64_t UniformList::hash() const {
    std::uint64_t result = 0;
    for (const UniformValue& value : values) {
        for (const std::uint32_t word : value.words) result = mixHash(result, word + 1);
        for (const Texture& texture : value.textures)
            result = mixHash(result, reinterpret_cast<std::uintptr_t>(Internals::state(texture).get()));
    }
    return result;
}

void Uniforms::store(std::string_view name, Form form, const void* values, std::size_t count, bool isArray) {
    if (form.kind == 's' && isArray)
        fail("set(\"{}\") was given several StorageBuffers; give each a block of its own", name);
    if (list_.use_count() != 1) list_ = list_ ? std::make_shared<UniformList>(*list_) : std::make_shared<UniformList>();
    std::vector<UniformValue>& all = list_->values;
    auto old = std::find_if(all.begin(), all.end(), [&](const UniformValue& value) { return value.name == name; });
    if (old == all.end())
        all.push_back({.name = std::string(name), .type = {}});
    else
        std::rotate(old, old + 1, all.end());

    UniformValue& value = all.back();
    value.type = {static_cast<ValueType::Kind>(std::string_view("fiubts").find(form.kind)), form.columns, form.rows};
    value.isArray = isArray;
    value.count = count;
    value.buffer = form.kind == 's' ? *static_cast<const StorageBuffer*>(values) : StorageBuffer{};
    value.textures.clear();
    if (form.kind == 't')
        value.textures.assign(static_cast<const Texture*>(values), static_cast<const Texture*>(values) + count);
    value.words.resize(form.numberSize == 0 ? 0 : count * form.columns * form.rows);
    for (std::size_t i = 0; i < value.words.size(); ++i) {
        value.words[i] = wordOf(static_cast<const char*>(values) + i * form.numberSize, form.kind, form.numberSize);
    }
}

void Internals::set(Uniforms& uniforms, const UniformValue& value) {
    const Uniforms::Form form{"fiubts"[value.type.kind], value.type.columns, value.type.rows, sizeof(std::uint32_t)};
    uniforms.store(value.name, form, value.words.data(), value.count, value.isArray);
}

bool Uniforms::sameValues(const Uniforms& other) const {
    return list_ && other.list_ && list_->values == other.list_->values;
}

}  // namespace easel
