---@meta savescope-wesnoth
-- Annotations for the Lua language server. Keep this file in your workspace; the game never loads it.

-- shared: Scope Options Problem KeptText

-- shared: Map Set DefaultMap GuardedMap MetadataMap BackEnd Storage

---@class savescope.SaveData
---@field persistent? table Never reset.
---@field run? table Lasts for a campaign.
---@field level? table Lasts for a scenario.
---@field room? table Lasts for a turn, and is never saved.

---@class savescope.Mod The manager of an add-on.
---@field saveDataManager fun(self, key: string, v: savescope.SaveData, save?: (false|savescope.Options|fun(): boolean)) # Registers a feature.
---@field saveDataManagerLoad fun(self) # Puts persistent back to what was last written.
---@field saveDataManagerSave fun(self) # Writes persistent now, for a change outside an event.
---@field saveDataManagerEnsureLoaded fun(self) # Not needed: the data is there from preload on.
---@field saveDataManagerReset fun(self, key: string, scope: savescope.Scope) # Puts one scope back to its defaults.
---@field saveDataManagerRemove fun(self, key: string) # Stops managing a feature. Its stored data stays.
---@field saveDataManagerDelete fun(self, key: string) # Deletes what is stored under a key.
---@field saveDataManagerRegisterClass fun(self, ...: table) # Makes classes known, so that a load can give their instances back.
---@field saveDataManagerImport fun(self, importer: (fun(text: string, parsed: any))) # Takes over a text of your own in the global variable "savescope".
---@field saveDataManagerOn fun(self, event: "beforeSave"|"afterLoad"|"afterReset"|"problem", subscriber: function): fun() # Subscribes to an event. Returns a function that ends the subscription.
---@field saveDataManagerProblems fun(self): savescope.Problem[] # The latest problems, oldest first.
---@field saveDataManagerKeptTexts fun(self): savescope.KeptText[] # What is stored but could not be loaded.
---@field saveDataManagerDiscardKeptTexts fun(self) # Drops the kept texts.
---@field saveDataManagerSetGlobal fun(self) # Sets the global g to the live features, for the Lua console.
---@field saveDataManagerInMenu fun(self): boolean # True until preload.
---@field saveDataManagerLogSubscribers fun(self) # Logs the registered keys.

---@class savescope.wesnoth
---@field SaveDataKey { PERSISTENT: "persistent", RUN: "run", LEVEL: "level", ROOM: "room" }
local savescope = {}

---The manager of an add-on. Call it in a top-level [lua] tag.
---@param namespace string Keeps this add-on's data apart, such as "My_Addon".
---@return savescope.Mod
function savescope.initSaveDataManager(namespace) end

-- shared: deepCopy newMap newSet newDefaultMap newGuardedMap newTotalMap newMetadataMap

---Loops in order, which is the same on every machine: `for key, value in savescope.entries(map)`.
---@param collection savescope.Map|savescope.Set|savescope.MetadataMap
---@return fun(): any, any, table?
function savescope.entries(collection) end

-- shared: createStorage newMapInterface newSaveDataInterface keyIsNotBanned

return savescope
